package qmcheck.internal.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code integrate} measured.
 *
 * @param evaluations how many values of the integrand it took
 * @param variance σ², that of the integrand at a uniform point
 * @param meanDimension the sum of the total indices, unless the integrand is constant or noisy
 * @param totalIndices for each input, the share of the variance in which it has a part; none if the
 *     integrand is noisy
 * @param tolerance the half-width of the 95% interval that was asked for
 * @param recommended the generators that beat random points or tie with one that does, and that no
 *     other beats, with the surest gain first
 * @param plots the errors against N, and the indices
 */
public record Integration(
    long evaluations,
    double variance,
    @Nullable Double meanDimension,
    List<Double> totalIndices,
    @Nullable Double tolerance,
    List<String> recommended,
    List<SourceEstimate> estimates,
    List<Evidence> plots) {
  public Integration {
    totalIndices = List.copyOf(totalIndices);
    recommended = List.copyOf(recommended);
    estimates = List.copyOf(estimates);
    plots = List.copyOf(plots);
  }

  /** A 95% confidence interval. */
  public record Bounds(double low, double high) {}

  /**
   * The integral by one generator. One that fails has no gain or rate, nor do equal replicates.
   *
   * @param randomization the word for what qmcheck did to a source that has no seed
   * @param points the size of one replicate
   * @param gain how many random points are worth one of these
   * @param rate α, where the error falls as N^−α
   * @param pointsForTolerance the size of a replicate at which the interval meets the tolerance
   * @param extrapolated whether that size lies beyond those measured
   */
  public record SourceEstimate(
      String source,
      @Nullable String randomization,
      Status status,
      long points,
      int replicates,
      double value,
      Bounds interval,
      @Nullable Double gain,
      @Nullable Bounds gainInterval,
      @Nullable Double rate,
      @Nullable Long pointsForTolerance,
      @Nullable Boolean extrapolated) {
    /** More decimal places are easier to read with an exponent. */
    private static final int PLAIN_PLACES = 7;

    /** Returns the value to the place of its margin's second digit: "3.50002 ± 0.00013". */
    public String withMargin() {
      double margin = (interval.high() - interval.low()) / 2;
      if (!(margin > 0 && Double.isFinite(margin))) {
        return Text.number(value, 15);
      }
      int places = 1 - (int) Math.floor(Math.log10(margin));
      BigDecimal rounded = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
      if (places < 0 || places > PLAIN_PLACES) {
        return Text.number(rounded.doubleValue(), rounded.precision())
            + " ± "
            + Text.number(margin, 2);
      }
      return rounded.toPlainString()
          + " ± "
          + new BigDecimal(margin).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }
  }
}
