package qmcheck.internal.keyfigure;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.KeyFigure.Better;
import qmcheck.internal.result.Ratio;
import qmcheck.internal.result.Text;

/** The key figures, in the order shown. */
enum Figure {
  EQUIVALENT_POINTS(
      "equivalent-points",
      "Worth in random points",
      "Random points needed for the same error",
      "points",
      Better.HIGHER),
  GAIN_SMOOTH(
      "gain-smooth",
      "Gain when smooth",
      "Random points that each point is worth, on smooth integrands",
      "gain",
      Better.HIGHER),
  GAIN_KINKED(
      "gain-kinked",
      "Gain with kinks",
      "The same where the slope jumps or is unbounded, as for a call option",
      "gain",
      Better.HIGHER),
  GAIN_DISCONTINUOUS(
      "gain-discontinuous",
      "Gain with jumps",
      "The same where the value jumps, as at a barrier or an edge",
      "gain",
      Better.HIGHER),
  WEIGHTED(
      "weighted-discrepancy",
      "Weighted discrepancy",
      "Unevenness over all dimensions, the first counting most",
      "",
      Better.LOWER),
  WORST_PAIR(
      "worst-pair",
      "Worst pair",
      "Unevenness of the poorest 2-D view; one random pair has 1",
      "",
      Better.LOWER),
  STAR("star", "Star discrepancy D_N*", "Greatest error of a box at the origin", "", Better.LOWER),
  L2_UNANCHORED(
      "l2-unanchored", "L2 discrepancy T_N", "Typical error of any box", "", Better.LOWER),
  L2_STAR(
      "l2-star",
      "L2 star discrepancy T_N*",
      "Typical error of a box at the origin",
      "",
      Better.LOWER),
  TIME("time", "Time per coordinate", "Median on this machine", "ns", Better.LOWER),
  VERIFIED_INDEX(
      "verified-index",
      "Verified up to index",
      "No breakdown was found in the points that were drawn below it",
      "index",
      Better.HIGHER);

  /** Equal timings on a busy machine differ by a third. */
  private static final double TIMING_NOISE = 1.5;

  final String id;
  private final String title;
  private final String meaning;
  private final String unit;
  private final Better better;

  Figure(String id, String title, String meaning, String unit, Better better) {
    this.id = id;
    this.title = title;
    this.meaning = meaning;
    this.unit = unit;
    this.better = better;
  }

  /** What a figure measured for the source and its references. */
  record Values(Measured subject, @Nullable Double random, Measured sobol) {}

  /** Returns the figure of one set of points. */
  KeyFigure of(int size, int dimension, Values values, @Nullable String detail) {
    String scope = Text.count(size, "point") + " in " + Text.count(dimension, "dimension");
    return of(scope, new KeyFigure.Size(size, dimension), values, null, detail);
  }

  KeyFigure of(
      String scope,
      KeyFigure.@Nullable Size size,
      Values values,
      KeyFigure.@Nullable Range range,
      @Nullable String detail) {
    Estimate subject = values.subject.estimate();
    // Time and reach are no measures of the points, and the references' times come from this JVM.
    String standing =
        size == null || values.random == null
            ? null
            : against(subject, Estimate.exact(values.random), "random")
                + ", "
                + against(subject, values.sobol.estimate(), "Sobol'");
    return new KeyFigure(
        id,
        title,
        meaning,
        scope,
        unit,
        better,
        subject.value(),
        interval(values.subject),
        values.random,
        values.sobol.estimate().value(),
        detail,
        standing,
        List.of(),
        size,
        range,
        interval(values.sobol));
  }

  /** Returns this figure of a run, if it has it. */
  Optional<KeyFigure> in(List<KeyFigure> figures) {
    return figures.stream().filter(figure -> figure.id().equals(id)).findFirst();
  }

  /**
   * Returns how much worse one value is than another. The margins are multiplied, so two tie if
   * their intervals overlap: a comparison makes dozens of such tests, and 95% for each is too few.
   */
  Ratio ratio(Estimate one, Estimate other) {
    double factor = one.high() / one.value() * other.high() / other.value();
    return Ratio.within(
        badness(one.value()) / badness(other.value()), this == TIME ? TIMING_NOISE : factor);
  }

  /** Returns a value that is least for the best. */
  double badness(double value) {
    return better == Better.LOWER ? value : 1 / value;
  }

  private String against(Estimate subject, Estimate reference, String name) {
    Ratio ratio = ratio(subject, reference);
    String words = ratio.words() + " " + name;
    return ratio.standing() == Ratio.Standing.LIKE
        ? words
        : Text.format("%s (%s×)", words, Text.rounded(Math.max(ratio.value(), 1 / ratio.value())));
  }

  private static KeyFigure.@Nullable Interval interval(Measured measured) {
    Estimate estimate = measured.estimate();
    return estimate.hasInterval()
        ? new KeyFigure.Interval(estimate.low(), estimate.high(), measured.over())
        : null;
  }
}
