package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import qmcheck.generators.Generators;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.late.LateIndicesCheck;
import qmcheck.internal.check.speed.Timing;
import qmcheck.internal.check.speed.TimingCheck;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;

/** Measures the key figures of a run, once its checks are done. */
public final class KeyFigures {
  /** The late-index check probes built-in Sobol' this far, and finds it sound. */
  static final double SOBOL_REACH = 0x1p32;

  private static final String LATE_INDICES = "late-indices";

  private KeyFigures() {}

  /** Returns the figures that the source allows; none if it crashed or its points are unfit. */
  public static List<KeyFigure> of(CheckContext context, List<Finding> findings) {
    if (findings.stream().anyMatch(finding -> finding.status() == Status.ERROR)) {
      return List.of();
    }
    FigureSets sets;
    try {
      sets = FigureSets.of(context);
    } catch (CheckSkippedException | PluginFault unfit) {
      // The check of the spurious variance asks for the same sets, and reports why there are none.
      return List.of();
    }
    DiscrepancyFigures discrepancies = new DiscrepancyFigures(sets, context.runner());
    List<KeyFigure> figures = new ArrayList<>(GainFigures.of(sets, context.runner()));
    Stream.of(
            discrepancies.weighted(),
            WorstPairFigure.of(context, sets),
            Optional.of(discrepancies.star()),
            discrepancies.leading(Figure.L2_UNANCHORED, L2Metric.UNANCHORED),
            discrepancies.leading(Figure.L2_STAR, L2Metric.STAR),
            context.ifFound(Timing.class).map(timing -> time(timing, context)),
            verifiedIndex(context, findings))
        .flatMap(Optional::stream)
        .forEach(figures::add);
    return figures;
  }

  private static KeyFigure time(Timing timing, CheckContext context) {
    int s = Math.min(timing.dimension(), JoeKuo.DIMENSIONS);
    Function<String, Double> builtIn =
        id ->
            Timing.of(
                    new InProcessGenerator(Generators.builtIn(id)),
                    s,
                    0,
                    TimingCheck.BLOCKS.in(context))
                .medianPerCoordinate();
    Figure.Values values =
        new Figure.Values(
            Measured.exact(timing.medianPerCoordinate()),
            builtIn.apply("random"),
            Measured.exact(builtIn.apply("sobol")));
    return Figure.TIME.of(count(timing.dimension(), "dimension"), null, values, null, null);
  }

  /** A generator that fails for another reason is verified up to no index. */
  private static Optional<KeyFigure> verifiedIndex(CheckContext context, List<Finding> findings) {
    if (findings.stream()
        .anyMatch(f -> f.status() == Status.FAIL && !f.id().equals(LATE_INDICES))) {
      return Optional.empty();
    }

    Map<String, Long> late =
        findings.stream()
            .filter(finding -> finding.id().equals(LATE_INDICES))
            .findFirst()
            .map(Finding::figures)
            .orElse(Map.of());
    long reach = late.getOrDefault(LateIndicesCheck.REACH, (long) context.sample().size());
    long stepped = late.getOrDefault(LateIndicesCheck.STEPPED, reach);

    String scope =
        count(context.dimension(), "dimension") + (stepped < reach ? ", probed" : ", stepped");
    List<String> details = new ArrayList<>();
    if (reach >= context.limit()) {
      details.add("all that it has");
    }
    if (stepped < reach) {
      details.add(Text.format("probed in windows; stepped to index %,d", stepped - 1));
    }

    Figure.Values values =
        new Figure.Values(Measured.exact((double) reach), null, Measured.exact(SOBOL_REACH));
    return Optional.of(
        Figure.VERIFIED_INDEX.of(
            scope, null, values, null, details.isEmpty() ? null : String.join(", ", details)));
  }
}
