package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.Analysis;
import org.geocumul.ui.internal.session.Session;

/** The pages behind their tabs. A page is built when first shown, and updated only while shown. */
public final class PageFolder {
  private final Session session;
  private final Consumer<Analysis> compute;
  private final CTabFolder folder;
  private final Map<Page, List<Pane>> panes = new EnumMap<>(Page.class);
  private final Map<Page, Session.Change> missed = new EnumMap<>(Page.class);
  private Page home;

  public PageFolder(Composite parent, Session session, Consumer<Analysis> compute) {
    this.session = session;
    this.compute = compute;
    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    for (Page page : Page.values()) {
      new CTabItem(folder, SWT.NONE).setText(page.tabText(session));
    }
    folder.addListener(SWT.Selection, event -> catchUp());
    session.listen(this::changed);
    home = homeOf(session);
    folder.setSelection(home.ordinal());
    catchUp();
  }

  public List<Figure> figures() {
    return panes.getOrDefault(current(), List.of()).stream()
        .flatMap(pane -> pane.figures().stream())
        .toList();
  }

  public Control control() {
    return folder;
  }

  /** The page of the result's own operation. */
  private static Page homeOf(Session session) {
    return Page.of(Analysis.of(session.study().main().request().operation()));
  }

  private Page current() {
    return Page.values()[folder.getSelectionIndex()];
  }

  private void changed(Session.Change change) {
    for (Page page : Page.values()) {
      folder.getItem(page.ordinal()).setText(page.tabText(session));
      missed.merge(page, change, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    if (home != homeOf(session)) {
      home = homeOf(session);
      folder.setSelection(home.ordinal());
    }
    catchUp();
  }

  private void catchUp() {
    Page page = current();
    if (!panes.containsKey(page)) {
      panes.put(page, build(page));
      missed.put(page, Session.Change.RESULT);
    }
    Session.Change change = missed.remove(page);
    if (change != null) {
      panes.getOrDefault(page, List.of()).forEach(pane -> pane.update(change));
    }
  }

  private List<Pane> build(Page page) {
    Composite body = new Composite(folder, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Optional<OfferBar> offer =
        page.analysis().map(analysis -> new OfferBar(body, session, analysis, compute));
    List<Pane> built = new ArrayList<>(offer.stream().toList());
    built.addAll(new PageLayouts(session).build(page, offer.map(OfferBar::content).orElse(body)));
    folder.getItem(page.ordinal()).setControl(body);
    return built;
  }
}
