package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.projection.NetPairScan;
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
  private final int margin;
  private final ParallelRunner runner;
  private @Nullable BaselinePairs reference;
  private List<Integer> referenceSize = List.of();

  /** Takes the least excess that fails. */
  public GateRun(GateInput baseline, int margin, ParallelRunner runner) {
    if (margin < 1) {
      throw new InputException(
          "The margin is the least excess that fails, so it must be 1 or more, not "
              + margin
              + ".");
    }
    this.baseline = baseline;
    this.margin = margin;
    this.runner = runner;
  }

  /**
   * Reads the baseline, in at most so many dimensions. A fault of it is no fault of a candidate.
   */
  public static GateRun against(
      Supplier<GateInput> baseline, OptionalInt dimension, int margin, ParallelRunner runner) {
    try {
      GateInput whole = baseline.get();
      return new GateRun(whole.builtIn() ? whole : whole.atMost(dimension), margin, runner);
    } catch (PluginFault fault) {
      throw new InputException(
          ("The baseline " + fault.getMessage() + "\n" + fault.detail()).strip(), fault);
    }
  }

  public GateInput baseline() {
    return baseline;
  }

  public int margin() {
    return margin;
  }

  /** Returns W_baseline as far as the candidate reaches. */
  public BaselinePairs reference(GateInput candidate) {
    if (candidate.dimension() < 2) {
      throw new InputException(
          "The gate judges pairs of dimensions, so it needs at least 2 of "
              + candidate.name()
              + ".");
    }
    List<Integer> size = List.of(candidate.dimension(), depth(candidate));
    if (reference == null || !size.equals(referenceSize)) {
      reference = BaselinePairs.of(baseline, candidate.dimension(), depth(candidate), runner);
      referenceSize = size;
    }
    return reference;
  }

  /** Runs every check. The setup holds the command that repeats them, which may be empty. */
  public Result judge(GateInput candidate, Result.Setup setup) {
    Map<GateCheck, Finding.Draft> drafts = new EnumMap<>(GateCheck.class);
    List<String> notes = new ArrayList<>();
    ChangedRows changes = ChangedRows.of(candidate, baseline);
    drafts.put(GateCheck.ROWS, RowsCheck.of(candidate));
    drafts.put(GateCheck.CHANGED_ROWS, changes.draft());
    if (!baseline.builtIn()) {
      notes.addAll(changes.warnings());
    }
    if (RowsCheck.definesMatrices(candidate)) {
      PairComparison pairs = compare(candidate, changes);
      PropertyACheck propertyA = PropertyACheck.of(candidate, baseline);
      drafts.put(GateCheck.EXCESS, ExcessCheck.of(pairs, margin));
      drafts.put(GateCheck.PROPERTY_A, propertyA.draft());
      drafts.put(GateCheck.JOE_KUO_CRITERION, CriterionCheck.of(pairs));
      drafts.put(GateCheck.T_DISTRIBUTION, DistributionCheck.of(pairs));
      propertyA.loss().ifPresent(notes::add);
      notes.addAll(CoverageNotes.notes(pairs, margin));
    }
    List<Finding> findings = finish(drafts, "Invalid rows leave the matrices undefined.", setup);
    Result.Subject subject = new Result.Subject(candidate.name(), candidate.content(), null);
    return result(headline(findings), subject, described(setup, candidate), notes, findings);
  }

  /** Returns the result for a candidate whose code failed before its matrices were known. */
  public static Result broken(String name, PluginFault fault, Result.Setup setup) {
    Finding.Draft error = FaultFindings.explain(fault, "while the gate read its matrices");
    List<Finding> findings =
        finish(Map.of(GateCheck.EXCESS, error), "The generator gave no matrices.", setup);
    String headline = GateCheck.EXCESS.in(findings).summary();
    return result(headline, new Result.Subject(name, "", null), setup, List.of(), findings);
  }

  private PairComparison compare(GateInput candidate, ChangedRows changes) {
    BaselinePairs worstPairs = reference(candidate);
    int dimension = candidate.dimension();
    NetPairScan scan = changes.identical() ? worstPairs.own(dimension, depth(candidate)) : null;
    if (scan == null) {
      ParallelRunner named = stage(runner, "pairs of " + candidate.name());
      scan = NetPairScan.of(candidate.matrices(), dimension, depth(candidate), named);
    }
    return new PairComparison(
        candidate, baseline, scan, worstPairs, Excess.byDimension(scan, worstPairs, 0));
  }

  private static int depth(GateInput candidate) {
    return Math.min(CriterionCheck.MAX_M, candidate.columns());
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

  private String headline(List<Finding> findings) {
    Finding rows = GateCheck.ROWS.in(findings);
    Finding pairs = GateCheck.EXCESS.in(findings);

    if (rows.status() == Status.FAIL) {
      return "The table has "
          + Text.count(rows.figures().getOrDefault("invalidRows", 0L), "invalid row")
          + ".";
    }
    long excess = pairs.figures().getOrDefault("excess", 0L);
    String outcome =
        switch (pairs.status()) {
          case FAIL -> "Worse than %s: the excess is %d, and %d or more fails.";
          case WARN -> "A little worse than %s: the excess is %d, below the %d that fails.";
          default -> "No worse than %s: the excess is %d.";
        };
    String caveat = rows.status() == Status.WARN ? " Some polynomials are not primitive." : "";
    return Text.format(outcome, baseline.name(), excess, margin) + caveat;
  }

  /** Returns the same threads, with their progress under another name. */
  static ParallelRunner stage(ParallelRunner runner, String name) {
    return new ParallelRunner(
        runner.threads(), (stage, done, total) -> runner.progress().update(name, done, total));
  }
}
