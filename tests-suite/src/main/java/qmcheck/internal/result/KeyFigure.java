package qmcheck.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure that says how good a generator is, beside the same figure of random points and of
 * built-in Sobol'.
 *
 * @param meaning a few words on what it tells a user
 * @param scope where it was measured, in words
 * @param unit "points", "gain", "ns", "index", or empty for a plain number
 * @param detail what else belongs to the value, such as which pair is the worst
 * @param standing how the value compares with the two references, in words
 * @param ranks only in a comparison, whose value is the best: each member's place from 1, shared
 *     where the difference is within noise, and 0 for a member that cannot be compared
 * @param size where it was measured, in numbers, if the figure depends on that
 * @param range the least and the greatest of the unlike things of which the value is a mean
 */
public record KeyFigure(
    String id,
    String title,
    String meaning,
    String scope,
    String unit,
    Better better,
    double value,
    @Nullable Interval interval,
    @Nullable Double random,
    @Nullable Double sobol,
    @Nullable String detail,
    @Nullable String standing,
    List<Integer> ranks,
    @Nullable Size size,
    @Nullable Range range,
    @Nullable Interval sobolInterval) {
  public KeyFigure {
    ranks = List.copyOf(ranks);
  }

  /** Which way a figure improves. */
  public enum Better {
    LOWER,
    HIGHER
  }

  /**
   * A 95% confidence interval.
   *
   * @param over what varied, such as "8 seeds"
   */
  public record Interval(double low, double high, String over) {}

  /** The points behind a figure. */
  public record Size(int points, int dimensions) {}

  /** The least and the greatest of several values. */
  public record Range(double low, double high) {}

  /** Returns this figure as the best of a comparison. */
  public KeyFigure ranked(List<Integer> places) {
    return new KeyFigure(
        id,
        title,
        meaning,
        scope,
        unit,
        better,
        value,
        interval,
        random,
        sobol,
        null,
        null,
        places,
        size,
        range,
        sobolInterval);
  }

  /** Returns a value of this figure as a reader should see it, with its unit. */
  public String format(double x) {
    return switch (unit) {
      case "points", "gain" -> Text.rounded(x);
      case "index" -> index(x);
      case "ns" -> Text.rounded(x) + " ns";
      default -> Text.number(x);
    };
  }

  /** Probes end a little way past a power of 2. */
  private static String index(double x) {
    int bits = Math.getExponent(x);
    return bits >= 20 && x < Math.scalb(1.001, bits) ? "2^" + bits : Text.format("%,d", (long) x);
  }
}
