package qmcheck.internal.source;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.measure.PointSets;

/**
 * A generator's first points, by axis. Values outside [0, 1) are counted and then moved inside, so
 * that one of them does not stop the other checks.
 */
public final class Sample {
  private static final int LARGEST_DRAW = 1 << 18;

  private double[][] axes;
  private int size;
  private long invalid;

  /** The axes that have an invalid value, as they came. They hold 0 in place of valid values. */
  private final Map<Integer, double[]> outside = new TreeMap<>();

  private @Nullable Coordinate firstInvalid;
  private @Nullable PluginFault fault;
  private @Nullable Resolution resolution;

  /** One value of one point. */
  public record Coordinate(long index, int axis, double value) {}

  private Sample(int dimension, int capacity) {
    axes = new double[dimension][capacity];
  }

  /** Draws points one call at a time, and keeps those that came before any fault. */
  static Sample draw(GuardedStream stream, int dimension, int wanted) {
    Sample sample = new Sample(dimension, wanted);
    try {
      while (sample.size < wanted) {
        // Draws double in size, so a fault loses at most half of the points.
        int count =
            Math.min(
                Math.max(1, sample.size),
                Math.max(1, Integer.highestOneBit(LARGEST_DRAW / dimension)));
        sample.append(stream.steps(Math.min(count, wanted - sample.size)));
      }
    } catch (PluginFault fault) {
      sample.fault = fault;
      sample.axes =
          Arrays.stream(sample.axes)
              .map(axis -> Arrays.copyOf(axis, sample.size))
              .toArray(double[][]::new);
    }
    return sample;
  }

  /** Returns the empty sample of a generator that could not be opened. */
  static Sample none(int dimension, PluginFault fault) {
    return new Sample(dimension, 0).endedBy(fault);
  }

  /** Records that the generator refused to give a larger sample. */
  Sample endedBy(PluginFault refusal) {
    fault = fault == null ? refusal : fault;
    return this;
  }

  public static boolean valid(double x) {
    return x >= 0 && x < 1;
  }

  /** Returns the nearest value in [0, 1), and 0 for NaN. */
  public static double clean(double x) {
    return x > 0 ? Math.min(x, Math.nextDown(1.0)) : 0;
  }

  /** Returns the first coordinates of each point, moved into [0, 1). */
  public static double[][] clean(double[][] points, int width) {
    double[][] cleaned = new double[points.length][];
    for (int n = 0; n < points.length; n++) {
      cleaned[n] = new double[width];
      for (int j = 0; j < width; j++) {
        cleaned[n][j] = clean(points[n][j]);
      }
    }
    return cleaned;
  }

  private void append(double[][] points) {
    for (int first = 0; first < points.length; first += 64) {
      // A few rows at a time stay in the cache while each axis takes its share.
      for (int j = 0; j < axes.length; j++) {
        for (int i = first; i < Math.min(points.length, first + 64); i++) {
          double x = points[i][j];
          axes[j][size + i] = clean(x);
          if (!valid(x)) {
            invalid++;
            outside.computeIfAbsent(j, axis -> new double[axes[axis].length])[size + i] = x;
            if (firstInvalid == null || size + i < firstInvalid.index()) {
              firstInvalid = new Coordinate(size + i, j, x);
            }
          }
        }
      }
    }
    size += points.length;
  }

  public int size() {
    return size;
  }

  public int dimension() {
    return axes.length;
  }

  public double[][] axes() {
    return axes;
  }

  public double[] axis(int axis) {
    return axes[axis];
  }

  /** Returns the sample's value at the same index and axis as a coordinate from another draw. */
  public double valueAt(Coordinate other) {
    return axes[other.axis()][(int) other.index()];
  }

  /** Returns the first points, one to a row, cut to their first coordinates. */
  public double[][] points(int count, int width) {
    double[][] points = new double[count][width];
    for (int n = 0; n < count; n++) {
      for (int j = 0; j < width; j++) {
        points[n][j] = axes[j][n];
      }
    }
    return points;
  }

  /** Returns where points drawn from {@code start} first differ from the sample's. */
  public Optional<Coordinate> firstDifference(int start, double[][] points) {
    return firstDifference(start, points, 0);
  }

  /** Allows for a generator that adds as it steps, and computes afresh when it seeks or fills. */
  public Optional<Coordinate> firstBeyondRounding(int start, double[][] points) {
    return firstDifference(start, points, 2 * resolution().tolerance());
  }

  private Optional<Coordinate> firstDifference(int start, double[][] points, double tolerance) {
    Optional<Coordinate> first = Optional.empty();
    int end = points.length;
    // Axis by axis, as the sample is stored. A later axis counts only for an earlier point.
    for (int j = 0; j < axes.length; j++) {
      for (int i = 0; i < end; i++) {
        if (differs(points[i][j], axes[j][start + i], tolerance)) {
          first = Optional.of(new Coordinate(start + i, j, points[i][j]));
          end = i;
        }
      }
    }
    return first;
  }

  private boolean differs(double drawn, double kept, double tolerance) {
    // Cleaning turns an unwritten value into 0, which would match a net's first point.
    return drawn != kept
        && (Math.abs(PointSets.wrappedDifference(clean(drawn), kept)) > tolerance
            || (invalid == 0 && !valid(drawn)));
  }

  /** Returns whether the first points leave a quarter of one of the leading axes empty. */
  public boolean leavesQuarterEmpty(int count) {
    return Arrays.stream(quartersReached(count)).anyMatch(quarters -> quarters < 4);
  }

  /** Returns how many quarters of each leading axis the first points reach. */
  long[] quartersReached(int count) {
    return Arrays.stream(axes)
        .limit(8)
        .mapToLong(
            axis ->
                Arrays.stream(axis, 0, count)
                    .mapToInt(x -> (int) (4 * x))
                    .distinct()
                    .limit(4)
                    .count())
        .toArray();
  }

  public Resolution resolution() {
    if (resolution == null) {
      // The double just below 1, which stands in for a 1.0, would hide that the others are floats.
      resolution =
          Resolution.ofStart(
              IntStream.range(0, axes.length)
                  .mapToObj(j -> withInvalid(j, x -> 0))
                  .toArray(double[][]::new));
    }
    return resolution;
  }

  /** Returns how many values lay outside [0, 1). */
  public long invalid() {
    return invalid;
  }

  public int[] invalidAxes() {
    return outside.keySet().stream().mapToInt(j -> j).toArray();
  }

  /** Returns whether a value came outside [0, 1), so that the sample holds another in its place. */
  public boolean isInvalid(long index, int axis) {
    double[] values = outside.get(axis);
    return values != null && values[(int) index] != 0;
  }

  /** Returns the values of an axis as they came. */
  public double[] asGiven(int axis) {
    return withInvalid(axis, x -> x);
  }

  private double[] withInvalid(int axis, DoubleUnaryOperator replacement) {
    double[] bad = outside.get(axis);
    return bad == null
        ? axes[axis]
        : IntStream.range(0, size)
            .mapToDouble(n -> bad[n] != 0 ? replacement.applyAsDouble(bad[n]) : axes[axis][n])
            .toArray();
  }

  public Optional<Coordinate> firstInvalid() {
    return Optional.ofNullable(firstInvalid);
  }

  /** Returns what cut the sample short. */
  public Optional<PluginFault> fault() {
    return Optional.ofNullable(fault);
  }
}
