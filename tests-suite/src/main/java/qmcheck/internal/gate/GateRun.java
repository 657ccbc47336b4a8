package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Result.Setting;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.FaultFindings;
import qmcheck.internal.source.PluginFault;

/** Judges candidates against one baseline. It keeps the baseline's scan, so one thread uses it. */
public final class GateRun {
  public static final int DEFAULT_MARGIN = Excess.POOR;

  private final GateInput baseline;
  private final int wholeBaseline;
  private final OptionalInt limit;
  private final int margin;
  private final ProjectionSet projections;
  private final ParallelRunner runner;
  private @Nullable BaselineScans reference;
  private int referenceDimension;

  /** Judges all pairs, and takes the least excess that fails. */
  public GateRun(GateInput baseline, int margin, ParallelRunner runner) {
    this(baseline, OptionalInt.empty(), margin, ProjectionSet.PAIRS, runner);
  }

  /** Judges at most so many dimensions of a candidate, against as many of the baseline. */
  public GateRun(
      GateInput baseline,
      OptionalInt limit,
      int margin,
      ProjectionSet projections,
      ParallelRunner runner) {
    if (margin < 1) {
      throw new InputException(
          "The margin is the least excess that fails, so it must be 1 or more, not "
              + margin
              + ".");
    }
    this.baseline = baseline.builtIn() ? baseline : baseline.atMost(limit);
    this.wholeBaseline = baseline.dimension();
    this.limit = limit;
    this.margin = margin;
    this.projections = projections;
    this.runner = runner;
  }

  public GateInput baseline() {
    return baseline;
  }

  public int margin() {
    return margin;
  }

  /** Scans a candidate, and the baseline unless that was done for one of the same dimension. */
  public ScanComparison compare(ChangedRows changes) {
    GateInput candidate = changes.candidate();
    int dimension = candidate.dimension();
    if (dimension < projections.width()) {
      throw new InputException(
          Text.format(
              "The gate judges %ss of %d dimensions, so it needs at least %d of %s.",
              projections.noun(), projections.width(), projections.width(), candidate.name()));
    }
    if (reference == null || dimension != referenceDimension) {
      reference = new BaselineScans(baseline, projections, dimension, runner);
      referenceDimension = dimension;
    }
    int maxM = Math.min(BaselineScans.depth(projections), candidate.columns());
    ParallelRunner named = stage(runner, projections.noun() + "s of " + candidate.name());
    NetScan scan = reference.own().rescan(candidate.matrices(), dimension, maxM, named);
    return new ScanComparison(
        candidate,
        baseline,
        scan,
        reference,
        Excess.byDimension(scan, reference, 0),
        TwinRows.find(candidate, projections, changes.unchanged()));
  }

  /** Runs every check. The setup holds the command that repeats them, which may be empty. */
  public Result judge(GateInput whole, Result.Setup setup) {
    GateInput candidate = whole.atMost(limit);
    Map<GateCheck, Finding.Draft> drafts = new EnumMap<>(GateCheck.class);
    List<String> notes = new ArrayList<>(unjudged(whole, candidate.dimension()));
    ChangedRows changes = ChangedRows.of(candidate, baseline);
    drafts.put(GateCheck.ROWS, RowsCheck.of(candidate));
    drafts.put(GateCheck.CHANGED_ROWS, changes.draft());
    if (!baseline.builtIn()) {
      notes.addAll(changes.warnings());
    }
    if (RowsCheck.definesMatrices(candidate)) {
      ScanComparison scans = compare(changes);
      PropertyACheck propertyA = PropertyACheck.of(scans, changes.unchanged(), runner);
      drafts.put(GateCheck.EXCESS, ExcessCheck.of(scans, margin));
      drafts.put(GateCheck.PROPERTY_A, propertyA.draft());
      drafts.put(GateCheck.JOE_KUO_CRITERION, CriterionCheck.of(scans, margin));
      drafts.put(GateCheck.T_DISTRIBUTION, DistributionCheck.of(scans));
      drafts.put(GateCheck.TWIN_ROWS, TwinRowsCheck.of(scans));
      propertyA.loss().ifPresent(notes::add);
      notes.addAll(CoverageNotes.notes(scans, margin));
    }
    List<Finding> findings = finish(drafts, "Invalid rows leave the matrices undefined.", setup);
    Result.Subject subject = new Result.Subject(candidate.name(), candidate.content(), null);
    return result(
        headline(findings, changes), subject, described(setup, candidate), notes, findings);
  }

  /** Returns the result for a candidate whose code failed before its matrices were known. */
  public static Result broken(String name, PluginFault fault, Result.Setup setup) {
    Finding.Draft error = FaultFindings.explain(fault, "while the gate read its matrices");
    List<Finding> findings =
        finish(Map.of(GateCheck.EXCESS, error), "The generator gave no matrices.", setup);
    String headline = GateCheck.EXCESS.in(findings).summary();
    return result(headline, new Result.Subject(name, "", null), setup, List.of(), findings);
  }

  /** Says what the limit on the dimension has left out. */
  private List<String> unjudged(GateInput whole, int judged) {
    List<String> notes = new ArrayList<>();
    if (whole.dimension() > judged) {
      notes.add(
          Text.format(
              "Only the first %,d of the %,d dimensions of %s were judged. Later rows went unjudged.",
              judged, whole.dimension(), whole.name()));
    }
    if (baseline.stated() && wholeBaseline > Math.max(baseline.dimension(), whole.dimension())) {
      notes.add(
          Text.format(
              "The baseline goes on to dimension %,d. Its rows past %,d went unjudged, since no more"
                  + " were asked for.",
              wholeBaseline, judged));
    }
    return notes;
  }

  private static List<Finding> finish(
      Map<GateCheck, Finding.Draft> drafts, String whySkipped, Result.Setup setup) {
    String command = setup.command().isEmpty() ? null : setup.command();
    List<Finding> findings = new ArrayList<>();
    for (GateCheck check : GateCheck.values()) {
      Finding.Draft draft = drafts.getOrDefault(check, Finding.skipped(whySkipped));
      findings.add(draft.finish(check.id(), check.title(), command));
    }
    return findings;
  }

  private Result.Setup described(Result.Setup setup, GateInput candidate) {
    List<Setting> settings = new ArrayList<>();
    settings.add(new Setting("baseline", baseline.name()));
    settings.add(new Setting("dimension", Integer.toString(candidate.dimension())));
    settings.add(new Setting("margin", Integer.toString(margin)));
    if (!projections.allPairs()) {
      settings.add(new Setting("projections", projections.toString()));
    }
    settings.addAll(setup.settings());
    return new Result.Setup(setup.command(), settings);
  }

  private static Result result(
      String headline,
      Result.Subject subject,
      Result.Setup setup,
      List<String> notes,
      List<Finding> findings) {
    Verdict verdict = Verdict.of(findings);
    return new Result(
        Result.Kind.GATE, verdict, headline, subject, setup, notes, findings, List.of());
  }

  private String headline(List<Finding> findings, ChangedRows changes) {
    Finding rows = GateCheck.ROWS.in(findings);
    if (rows.status() == Status.FAIL) {
      return "The table has " + Text.count(figure(rows, "invalidRows"), "invalid row") + ".";
    }
    if (changes.cutShort()) {
      return changes.loss();
    }
    String caveat = rows.status() == Status.WARN ? " Some polynomials are not primitive." : "";
    return comparison(findings) + caveat;
  }

  /** Words the gravest of the three rules' findings. Of equals, the excess comes first. */
  private String comparison(List<Finding> findings) {
    Finding excess = GateCheck.EXCESS.in(findings);
    Finding twins = GateCheck.TWIN_ROWS.in(findings);
    Finding criterion = GateCheck.JOE_KUO_CRITERION.in(findings);
    String worse = "Worse than " + baseline.name() + ": ";
    String aLittleWorse = "A little worse than " + baseline.name() + ": ";
    String amount = "the excess is " + figure(excess, "excess");
    String ratio =
        Text.format(
            "dimension %d has %s",
            figure(criterion, "ratioDimension"), String.valueOf(criterion.measured()));
    double fails = CriterionRule.fails(margin);
    if (excess.status() == Status.FAIL) {
      return worse + amount + ", and " + margin + " or more fails.";
    }
    if (twins.status() == Status.FAIL) {
      return worse
          + Text.format(
              "dimensions %d and %d share their first %d direction numbers.",
              figure(twins, "firstDimension"),
              figure(twins, "secondDimension"),
              figure(twins, "shared"));
    }
    if (criterion.status() == Status.FAIL) {
      return worse + ratio + Text.format(", and %s or more fails.", fails);
    }
    if (excess.status() == Status.WARN) {
      return aLittleWorse
          + amount
          + (figure(excess, "excess") < margin
              ? ", below the " + margin + " that fails."
              : ", but only so deep in the table that chance explains it.");
    }
    return criterion.status() == Status.WARN
        ? aLittleWorse + ratio + Text.format(", below the %s that fails.", fails)
        : "No worse than " + baseline.name() + ": " + amount + ".";
  }

  private static long figure(Finding finding, String name) {
    return finding.figures().getOrDefault(name, 0L);
  }

  /** Returns the same threads, with their progress under another name. */
  static ParallelRunner stage(ParallelRunner runner, String name) {
    return new ParallelRunner(
        runner.threads(), (stage, done, total) -> runner.progress().update(name, done, total));
  }
}
