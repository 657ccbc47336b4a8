package qmcheck.internal.keyfigure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.KeyFigure.Better;
import qmcheck.internal.result.Text;

/** The key figures, in the order shown. */
enum Figure {
  EQUIVALENT_POINTS(
      "equivalent-points",
      "Worth in random points",
      "Random points needed for the same error",
      "points",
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
      "No overflow or breakdown was found below it",
      "index",
      Better.HIGHER);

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
  record Values(Estimate subject, String over, @Nullable Double random, @Nullable Double sobol) {}

  KeyFigure of(String scope, Values values, @Nullable String detail) {
    Estimate estimate = values.subject;
    KeyFigure.Interval interval =
        estimate.hasInterval()
            ? new KeyFigure.Interval(estimate.low(), estimate.high(), values.over)
            : null;
    String standing =
        this == VERIFIED_INDEX
            ? null
            : Stream.of(
                    against(estimate, values.random, "random"),
                    against(estimate, values.sobol, "Sobol'"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    return new KeyFigure(
        id,
        title,
        meaning,
        scope,
        unit,
        better,
        estimate.value(),
        interval,
        values.random,
        values.sobol,
        detail,
        standing,
        List.of());
  }

  /** Returns this figure of a run, if it has it. */
  Optional<KeyFigure> in(List<KeyFigure> figures) {
    return figures.stream().filter(figure -> figure.id().equals(id)).findFirst();
  }

  /**
   * Returns whether two values differ by no more than noise: the two 95% margins of their
   * logarithms, added in squares. Below 5% a difference is of no use to anyone, and timings on a
   * busy machine differ by a third.
   */
  boolean ties(Estimate one, Estimate other) {
    double noise =
        Math.hypot(Math.log(one.high() / one.value()), Math.log(other.high() / other.value()));
    return Math.abs(Math.log(one.value() / other.value()))
        <= Math.max(noise, Math.log(this == TIME ? 1.5 : 1.05));
  }

  /** Returns a value that is least for the best. */
  double badness(double value) {
    return better == Better.LOWER ? value : 1 / value;
  }

  private Optional<String> against(Estimate subject, @Nullable Double reference, String name) {
    if (reference == null) {
      return Optional.empty();
    }
    if (ties(subject, Estimate.exact(reference))) {
      return Optional.of("like " + name);
    }
    double gain = badness(reference) / badness(subject.value());
    String word = this == TIME ? (gain > 1 ? "faster" : "slower") : (gain > 1 ? "better" : "worse");
    return Optional.of(
        Text.format("%s× %s than %s", Text.rounded(Math.max(gain, 1 / gain)), word, name));
  }
}
