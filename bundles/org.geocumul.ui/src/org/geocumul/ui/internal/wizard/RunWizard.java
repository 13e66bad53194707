package org.geocumul.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.api.run.Sources;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.form.Form;
import org.geocumul.ui.internal.form.FormReading;

/** Edits a form. It can finish from any page once the form reads as a request. */
public final class RunWizard extends Wizard {
  /** What the list of stations is read from. */
  static final List<Option<?>> INVENTORIED =
      List.of(CommonOptions.INPUTS, CommonOptions.STATIONS, CommonOptions.COLUMNS);

  private final Form form;
  private final InstalledModels models;
  private final Predicate<Path> mayWrite;
  private final InventoryLoader inventory = new InventoryLoader(this::inventoryChanged);
  private final List<FormPage> pages = new ArrayList<>();
  private FormReading reading;
  private boolean typingPath;
  private boolean closed;

  private RunWizard(Form form, InstalledModels models, Predicate<Path> mayWrite) {
    this.form = form;
    this.models = models;
    this.mayWrite = mayWrite;
    reading = new FormReading(form, models);
    setWindowTitle(LegacyActionTools.removeMnemonics(form.analysis().topic().menuLabel()));
  }

  /** {@code mayWrite} is asked about the result folder when the user finishes. */
  public static RunWizard forEverything(
      Form form, InstalledModels models, Predicate<Path> mayWrite) {
    RunWizard wizard = new RunWizard(form, models, mayWrite);
    wizard.pages.add(new DataPage(wizard));
    wizard.pages.add(new StationsPage(wizard));
    wizard.pages.add(wizard.comparisonPage().orElseGet(() -> new ModelPage(wizard)));
    wizard.pages.add(new EventsPage(wizard));
    wizard.pages.add(new FramesPage(wizard));
    wizard.pages.add(new OutputPage(wizard, true));
    wizard.loadInventory();
    return wizard;
  }

  public static RunWizard forOptions(Form form, InstalledModels models, Predicate<Path> mayWrite) {
    RunWizard wizard = new RunWizard(form, models, mayWrite);
    wizard.comparisonPage().ifPresent(wizard.pages::add);
    wizard.pages.add(new OutputPage(wizard, false));
    return wizard;
  }

  /** Empty if the user cancelled. */
  public Optional<FormReading> ask(Shell parent) {
    WizardDialog dialog = new WizardDialog(parent, this);
    dialog.setHelpAvailable(false);
    return dialog.open() == Window.OK ? Optional.of(reading) : Optional.empty();
  }

  @Override
  public void addPages() {
    pages.forEach(this::addPage);
  }

  @Override
  public boolean canFinish() {
    return reading.problems().isEmpty() && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    changed();
    return canFinish() && mayWrite.test(reading.folder());
  }

  @Override
  public void dispose() {
    closed = true;
    inventory.stop();
    super.dispose();
  }

  private Optional<FormPage> comparisonPage() {
    return form.analysis().ownOptions().stream()
        .filter(Option::namesModels)
        .findFirst()
        .map(option -> new ComparisonPage(this, option));
  }

  boolean asksForData() {
    return pages.get(0) instanceof DataPage;
  }

  boolean hasEntry(Option<?> option) {
    return Corrections.OPTIONS.contains(option)
        || pages.stream().anyMatch(page -> page.answersFor(option));
  }

  Form form() {
    return form;
  }

  InstalledModels models() {
    return models;
  }

  FormReading reading() {
    return reading;
  }

  InventoryLoader inventory() {
    return inventory;
  }

  void changed() {
    if (closed) {
      return;
    }
    reading = new FormReading(form, models);
    loadInventory();
    validate();
  }

  private void validate() {
    pages.forEach(FormPage::validate);
    // A page updates the buttons itself, but before the pages after it have been judged.
    if (getContainer() != null && getContainer().getCurrentPage() != null) {
      getContainer().updateButtons();
    }
  }

  /** A path that is half typed may name a whole disk, so nothing is read until it is finished. */
  void setTypingPath(boolean typing) {
    typingPath = typing;
  }

  private void loadInventory() {
    if (typingPath || !asksForData()) {
      inventory.want(Sources.of(List.of()));
      return;
    }
    inventory.want(
        CommonOptions.sources(Options.DEFAULTS.taking(INVENTORIED, reading.request().options())));
  }

  private void inventoryChanged() {
    pages.stream().filter(page -> page.getControl() != null).forEach(FormPage::inventoryChanged);
    validate();
  }
}
