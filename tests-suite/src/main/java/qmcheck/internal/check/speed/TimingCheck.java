package qmcheck.internal.check.speed;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.Size;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** Times block fill in the run's dimension, and in any that the battery adds. */
public final class TimingCheck extends BuiltInCheck {
  public static final Size<Integer> BLOCKS =
      new Size<>("Most blocks that are timed in each dimension", 500, 2000, 10_000);

  /** Only this check's finding, and its key figure, differ between equal runs. */
  public static final String ID = "timing";

  /** A block of more coordinates would time the memory, and take seconds. */
  private static final int MOST_AXES = 256;

  public TimingCheck() {
    super(
        Declaration.of(
                ID,
                "Speed",
                Aspect.SPEED,
                "Gives percentiles of the time for each point after a warm-up, in the run's dimension up to 256. The thorough battery adds s = 5, 10, 20 and 40. A slow generator is timed on fewer blocks. It only informs.")
            .sizes(BLOCKS)
            .needs(Need.generator("speed"))
            .forProgram("not run"));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    SourceProfile profile = context.profile();

    if (!context.can(Capability.TIMING)) {
      return Finding.skipped(
          "The time of this kind of source cannot be told from that of delivering its points.");
    }
    if (context.firstDraw().sample().fault().isPresent()) {
      return Finding.skipped("The generator stops too early to be timed.");
    }
    int own = context.nearestDimension(MOST_AXES);
    List<Integer> dimensions = new ArrayList<>(List.of(own));
    context.sizes().timedDimensions().stream()
        .filter(s -> s != own && s >= profile.minDimension() && s <= profile.maxDimension())
        .forEach(dimensions::add);
    int blocks = BLOCKS.in(context);
    List<Timing> timings = new ArrayList<>();
    String stopped = "";
    for (int dimension : dimensions) {
      try {
        timings.add(Timing.of(context.guarded(), dimension, context.seed(), blocks));
      } catch (PluginFault fault) {
        // The run may not include this dimension, and timing never decides a verdict.
        stopped = " At s = " + dimension + " the generator " + fault.getMessage() + ".";
        break;
      }
    }
    if (timings.isEmpty()) {
      return Finding.skipped("It could not be timed." + stopped);
    }
    Timing keyFigure = context.once(Timing.class, () -> timings.get(0));
    return Finding.pass(
            format(
                "A coordinate takes %s ns in %s. Speed never decides a verdict.%s",
                Text.rounded(keyFigure.medianPerCoordinate()),
                count(keyFigure.dimension(), "dimension"),
                stopped))
        .show(
            new Evidence.Table(
                "Nanoseconds to generate",
                "Percentiles over blocks of points, after a warm-up. Lower is faster; a 99th percentile far above the median means pauses.",
                List.of(
                    "s",
                    "Blocks",
                    "Median per coordinate",
                    "Median per point",
                    "90%",
                    "99%",
                    "Slowest"),
                timings.stream()
                    .sorted(Comparator.comparingInt(Timing::dimension))
                    .map(TimingCheck::row)
                    .toList()));
  }

  private static List<String> row(Timing timing) {
    return List.of(
        Integer.toString(timing.dimension()),
        format("%,d", timing.blocks()),
        number(timing.medianPerCoordinate()),
        number(timing.median()),
        number(timing.p90()),
        number(timing.p99()),
        number(timing.slowest()));
  }
}
