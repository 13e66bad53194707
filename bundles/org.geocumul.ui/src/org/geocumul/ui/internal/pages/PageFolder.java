package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import org.geocumul.analysis.Topic;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.EditorSession;

/** The pages behind their tabs. A page is built when first shown, and updated only while shown. */
public final class PageFolder {
  private final EditorSession session;
  private final Consumer<Topic> compute;
  private final List<EditorPage> pages = EditorPage.all();
  private final CTabFolder folder;
  private final Map<EditorPage, List<Pane>> panes = new HashMap<>();
  private final Map<EditorPage, EditorSession.Change> missed = new HashMap<>();
  private EditorPage home;

  public PageFolder(Composite parent, EditorSession session, Consumer<Topic> compute) {
    this.session = session;
    this.compute = compute;
    folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
    for (EditorPage page : pages) {
      new CTabItem(folder, SWT.NONE).setText(page.tabText(session));
    }
    folder.addListener(SWT.Selection, event -> catchUp());
    session.listen(this::changed);
    home = homePage();
    folder.setSelection(pages.indexOf(home));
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

  /** The page of the result's own analysis. */
  private EditorPage homePage() {
    return pages.stream()
        .filter(page -> page.shows(session.study().main().topic()))
        .findFirst()
        .orElseThrow();
  }

  private EditorPage current() {
    return pages.get(folder.getSelectionIndex());
  }

  private void changed(EditorSession.Change change) {
    for (EditorPage page : pages) {
      folder.getItem(pages.indexOf(page)).setText(page.tabText(session));
      missed.merge(page, change, BinaryOperator.minBy(Comparator.naturalOrder()));
    }
    if (!home.equals(homePage())) {
      home = homePage();
      folder.setSelection(pages.indexOf(home));
    }
    catchUp();
  }

  private void catchUp() {
    EditorPage page = current();
    if (!panes.containsKey(page)) {
      panes.put(page, build(page));
      missed.put(page, EditorSession.Change.RESULT);
    }
    EditorSession.Change change = missed.remove(page);
    if (change != null) {
      panes.getOrDefault(page, List.of()).forEach(pane -> pane.update(change));
    }
  }

  private List<Pane> build(EditorPage page) {
    Composite body = new Composite(folder, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(body);
    Optional<OfferBar> offer =
        page.topic().map(topic -> new OfferBar(body, session, topic, compute));
    List<Pane> built = new ArrayList<>(offer.stream().toList());
    built.addAll(
        page.layout().apply(new PageLayouts(session), offer.map(OfferBar::content).orElse(body)));
    folder.getItem(pages.indexOf(page)).setControl(body);
    return built;
  }
}
