package qmcheck.battery;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import qmcheck.api.Generator;
import qmcheck.internal.battery.Request;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.GateReader;
import qmcheck.internal.gate.GateRun;
import qmcheck.internal.input.Input;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.result.Build;
import qmcheck.internal.result.Result;
import qmcheck.internal.source.Deadline;
import qmcheck.internal.source.DeadlineGenerator;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;

/**
 * The gate, which fails Sobol' direction numbers that are invalid or worse than a baseline. Each
 * option changes and returns this object.
 */
public final class Gate {
  private static final Result.Setup NO_COMMAND = new Result.Setup("", Build.settings());

  private final Optional<Supplier<GateReader.Origin>> baseline;
  private final ParallelRunner runner = ParallelRunner.allCores();
  private OptionalInt dimension = OptionalInt.empty();
  private int margin = GateRun.DEFAULT_MARGIN;
  private ProjectionSet projections = ProjectionSet.PAIRS;

  /** The baseline is read anew for each candidate. Without one, the built-in table serves. */
  private Gate(Optional<Supplier<GateReader.Origin>> baseline) {
    this.baseline = baseline;
  }

  /** Returns the gate whose baseline is the built-in Joe–Kuo table. */
  public static Gate againstBuiltIn() {
    return new Gate(Optional.empty());
  }

  /**
   * Returns the gate for a table that replaces this file. Past its end, the built-in one serves. A
   * file that is this one cut short fails, unless {@link #inDimension} says that fewer are meant.
   */
  public static Gate against(Path baseline) {
    Objects.requireNonNull(baseline, "baseline");
    return new Gate(Optional.of(() -> origin(baseline)));
  }

  /** Returns the gate whose baseline is the base-2 net that a generator's points form. */
  public static Gate against(Generator baseline) {
    Objects.requireNonNull(baseline, "baseline");
    return new Gate(Optional.of(() -> origin(baseline)));
  }

  /** Judges the first dimensions alone: by default all of a file's, and 32 of a generator's. */
  public Gate inDimension(int dimension) {
    this.dimension = OptionalInt.of(dimension);
    return this;
  }

  /** Sets the least excess over the baseline's worst t-value that fails, by default 3. */
  public Gate withMargin(int margin) {
    this.margin = margin;
    return this;
  }

  /**
   * Judges every window of consecutive dimensions as a whole, instead of all pairs.
   *
   * @param width the dimensions in a window, from 2 to 32
   * @return this gate
   */
  public Gate onWindows(int width) {
    this.projections = new ProjectionSet(ProjectionSet.Kind.WINDOW, width);
    return this;
  }

  /**
   * Judges dimensions 1 to W, W + 1 to 2W and so on, each set as a whole, instead of all pairs.
   *
   * @param width W, from 2 to 32
   * @return this gate
   */
  public Gate onAlignedWindows(int width) {
    this.projections = new ProjectionSet(ProjectionSet.Kind.ALIGNED, width);
    return this;
  }

  /**
   * Judges a file of direction numbers, of base-2 matrices, or of a base-2 net's points.
   *
   * @throws InputException if it or the baseline cannot be read, or is no such thing
   */
  public Outcome run(Path table) {
    return judge(origin(table));
  }

  /**
   * Judges the base-2 net that a generator's points form. What it throws is a finding.
   *
   * @throws InputException if they form none, or the baseline cannot be read
   */
  public Outcome run(Generator generator) {
    try {
      return judge(origin(generator));
    } catch (PluginFault fault) {
      return new ResultOutcome(GateRun.broken(generator.getClass().getName(), fault, NO_COMMAND));
    }
  }

  private Outcome judge(GateReader.Origin origin) {
    GateReader reader = new GateReader(dimension, Request.DEFAULT_SEED, runner);
    GateInput candidate = reader.candidate(origin);
    GateInput reference =
        baseline.map(given -> reader.baseline(given, candidate)).orElse(GateInput.Table.BUILT_IN);
    GateRun gate = new GateRun(reference, dimension, margin, projections, runner);
    return new ResultOutcome(gate.judge(candidate, NO_COMMAND));
  }

  private static GateReader.Origin origin(Path file) {
    Input input = Inputs.read(file);
    return new GateReader.Origin(Optional.of(input), () -> open(input.generator()));
  }

  private static GateReader.Origin origin(Generator generator) {
    return new GateReader.Origin(Optional.empty(), () -> open(generator));
  }

  private static GateReader.OpenSource open(Generator generator) {
    GuardedGenerator guarded =
        new DeadlineGenerator(new InProcessGenerator(generator), Deadline.DEFAULT);
    try {
      return new GateReader.OpenSource(guarded.profile().id(), guarded, guarded::close);
    } catch (RuntimeException e) {
      guarded.close();
      throw e;
    }
  }
}
