package qmcheck.measures;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/**
 * Product weights γ<sub>1</sub>, γ<sub>2</sub>, … (Sloan and Woźniakowski 1998). A projection
 * counts with the product of its axes' weights, so falling weights let late axes matter less.
 *
 * <p>A weight is 0, which leaves its axis out, or lies from 10<sup>−12</sup> to 10<sup>6</sup>.
 * Instances are immutable.
 */
public final class Weights {
  private static final double LEAST = 1e-12;
  private static final double GREATEST = 1e6;
  private static final String NUMBER = "\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*";
  private static final Pattern POWER = Pattern.compile("\\s*j\\^[-−]" + NUMBER);

  private final String text;
  private final int count;
  private final IntToDoubleFunction weight;

  private Weights(String text, int count, IntToDoubleFunction weight) {
    this.text = text;
    this.count = count;
    this.weight = weight;
  }

  /** Returns one weight for every axis. */
  public static Weights uniform(double weight) {
    check(weight);
    return new Weights(text(weight), Integer.MAX_VALUE, axis -> weight);
  }

  /** Returns a weight for each axis in turn. There may be more of them than axes. */
  public static Weights of(double... weights) {
    double[] copy = weights.clone();
    Arrays.stream(copy).forEach(Weights::check);
    String text = Arrays.stream(copy).mapToObj(Weights::text).collect(Collectors.joining(","));
    return new Weights(text, copy.length, axis -> copy[axis]);
  }

  /** Returns γ<sub>j</sub> = j<sup>−exponent</sup>, with j = 1 for the first axis. */
  public static Weights decaying(double exponent) {
    if (!(exponent >= 0 && Double.isFinite(exponent))) {
      throw new InputException("The A of the weights j^-A must be 0 or more, not " + exponent);
    }
    return new Weights(
        "j^-" + text(exponent), Integer.MAX_VALUE, axis -> StrictMath.pow(axis + 1, -exponent));
  }

  /**
   * Reads a number such as {@code 0.7}, a list such as {@code 1,0.5,0.25}, or {@code j^-2}.
   *
   * @throws InputException if the text is none of those
   */
  public static Weights parse(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      return decaying(Double.parseDouble(power.group(1)));
    }
    String[] items = text.split(",", -1);
    if (!Arrays.stream(items).allMatch(item -> item.matches("\\s*-?" + NUMBER))) {
      throw new InputException(
          "Weights are a number (0.7), a list (1,0.5,0.25) or a power (j^-2), not '" + text + "'");
    }
    double[] weights = Arrays.stream(items).mapToDouble(Double::parseDouble).toArray();
    return weights.length == 1 ? uniform(weights[0]) : of(weights);
  }

  /**
   * Returns the weights of the first axes.
   *
   * @throws InputException if there are too few, or all are 0
   */
  public double[] values(int dimension) {
    if (dimension > count) {
      throw new InputException(
          Text.format(
              "%s need as many weights, and the list has %,d",
              Text.count(dimension, "dimension"), count));
    }
    double[] values = IntStream.range(0, dimension).mapToDouble(weight).toArray();
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      throw new InputException("At least one weight must be above 0");
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Weights weights && text.equals(weights.text) && count == weights.count;
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** Returns the weights as {@link #parse} reads them. */
  @Override
  public String toString() {
    return text;
  }

  private static void check(double weight) {
    if (!(weight == 0 || (weight >= LEAST && weight <= GREATEST))) {
      throw new InputException("A weight is 0 or lies from 1e-12 to 1e6, not " + weight);
    }
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
