package org.geocumul.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.options.CommonOptions;
import org.geocumul.ui.internal.form.Corrections;
import org.jspecify.annotations.Nullable;

/** What one editor shows and what its user has changed. For the UI thread only. */
public final class EditorSession {
  /** What a listener is told. Each implies those after it. */
  public enum Change {
    RESULT,
    REVIEW,
    SELECTION
  }

  private final IOperationHistory history;
  private final IUndoContext undoContext;
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private Study study;
  private Review review;
  private List<String> selected;
  private @Nullable StationIndex index;
  private List<OffsetCandidate> chartedCandidates = List.of();

  public EditorSession(Study study, IOperationHistory history, IUndoContext undoContext) {
    this.study = study;
    this.history = history;
    this.undoContext = undoContext;
    review = new Review(applied(), Set.of());
    selected = stations().stream().limit(1).toList();
  }

  public void listen(Consumer<Change> listener) {
    listeners.add(listener);
  }

  public Study study() {
    return study;
  }

  public Findings findings() {
    return study.merged().findings();
  }

  public List<String> stations() {
    return findings().stations().stream().map(span -> span.station().id()).toList();
  }

  /**
   * Shows a newer result. Edits made while it was computed stay pending. A run that this editor did
   * not ask for brings its own corrections, unless there are edits to lose.
   */
  public void show(Study newer, boolean askedFor) {
    boolean edited = pendingCount() > 0;
    study = newer;
    index = null;
    if (!askedFor && !edited && pendingCount() > 0) {
      review = review.with(applied());
      history.dispose(undoContext, true, true, false);
    }
    List<String> stations = stations();
    if (!stations.containsAll(selected) || selected.isEmpty()) {
      selected = stations.stream().limit(1).toList();
    }
    fire(Change.RESULT);
  }

  /** Candidates that have been decided are not drawn as candidates. */
  public StationIndex index() {
    List<OffsetCandidate> open = openCandidates();
    if (index == null || !open.equals(chartedCandidates)) {
      chartedCandidates = open;
      index =
          Analyses.index(
              new Result(study.merged().run(), findings().with(OffsetTable.OFFSETS, open)));
    }
    return index;
  }

  public List<OffsetCandidate> openCandidates() {
    return findings().rows(OffsetTable.OFFSETS).stream()
        .filter(candidate -> review.decisionOn(candidate) == Review.Decision.UNDECIDED)
        .toList();
  }

  /** The first is the one whose series are plotted. */
  public List<String> selected() {
    return selected;
  }

  public void select(List<String> ids) {
    List<String> known = ids.stream().distinct().filter(Set.copyOf(stations())::contains).toList();
    if (!known.isEmpty() && !known.equals(selected)) {
      selected = known;
      fire(Change.SELECTION);
    }
  }

  public Review review() {
    return review;
  }

  /** Those with which the shown result was computed. */
  public Corrections applied() {
    return Corrections.of(study.main().request());
  }

  public Corrections pending() {
    return review.corrections().since(applied());
  }

  public int pendingCount() {
    return review.corrections().differencesFrom(applied());
  }

  /** The run that would apply the pending corrections. */
  public Request request() {
    return review.corrections().applyTo(study.main().request());
  }

  /** A station's discontinuities as the next run would have them. */
  public List<Discontinuity> discontinuities(String station) {
    List<Discontinuity> used = findings().ofSolution(Solution::discontinuities);
    return pending().applyTo(used).stream().filter(step -> step.station().equals(station)).toList();
  }

  /** Why removing a step would not take it from the next run; empty if it would. */
  public Optional<String> whyKept(Discontinuity step) {
    boolean isFound =
        index().events(step.station()).stream()
            .map(EventEstimate::event)
            .filter(event -> event.status().isFound())
            .flatMap(event -> event.discontinuity().stream())
            .anyMatch(own -> Corrections.same(own, step));
    if (isFound && !review.corrections().adds(step)) {
      return Optional.of("the search would find it again; set use to 0 in events.csv");
    }
    Discontinuity everywhere =
        new Discontinuity(Selection.EVERY_STATION, step.mjd(), step.kind(), "");
    if (review.corrections().adds(everywhere)) {
      return Optional.of("it is added at every station");
    }
    return request().get(CommonOptions.RELAXATION).stream()
        .filter(one -> Math.floor(one.mjd()) == Math.floor(step.mjd()))
        .map(AddedRelaxation::station)
        .filter(
            name -> name.equals(Selection.EVERY_STATION) || name.equalsIgnoreCase(step.station()))
        .filter(name -> step.kind() == Discontinuity.Kind.POSITION)
        .findAny()
        .map(name -> "it comes with a relaxation");
  }

  public void correct(String label, UnaryOperator<Corrections> edit) {
    change(label, review.with(edit.apply(review.corrections())));
  }

  public void decide(List<OffsetCandidate> candidates, Review.Decision decision) {
    String verb =
        switch (decision) {
          case ACCEPTED -> "Accept";
          case REJECTED -> "Reject";
          case UNDECIDED -> "Reopen";
        };
    change(
        verb + (candidates.size() == 1 ? " Offset" : " Offsets"),
        review.decide(candidates, decision));
  }

  private void change(String label, Review next) {
    if (!next.equals(review)) {
      Edit edit = new Edit(label, review, next);
      edit.addContext(undoContext);
      history.add(edit);
      restore(next);
    }
  }

  private IStatus restore(Review state) {
    review = state;
    fire(Change.REVIEW);
    return Status.OK_STATUS;
  }

  private void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  private final class Edit extends AbstractOperation {
    private final Review before;
    private final Review after;

    Edit(String label, Review before, Review after) {
      super(label);
      this.before = before;
      this.after = after;
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      return restore(after);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return restore(after);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      return restore(before);
    }
  }
}
