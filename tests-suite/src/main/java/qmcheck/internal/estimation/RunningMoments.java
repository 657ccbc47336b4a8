package qmcheck.internal.estimation;

/** The variance and range of a stream of values, by Welford's update. */
final class RunningMoments {
  private long count;
  private double mean;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  void add(double value) {
    double step = value - mean;
    mean += step / (double) ++count;
    squares += step * (value - mean);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  long count() {
    return count;
  }

  double variance() {
    return squares / (double) (count - 1);
  }

  /** Returns the greatest distance of a value from the mean. */
  double farthest() {
    return Math.max(greatest - mean, mean - least);
  }

  /** Returns the share of the variance that the farthest value makes up by itself. */
  double farthestShare() {
    return squares > 0 ? farthest() * farthest() / squares : 0;
  }
}
