package qmcheck.api;

/**
 * A third party's check of a generator's first points. It runs after the fixed battery, is reported
 * as {@code plugin.ID}, and counts towards the verdict. If it throws, hangs or exits, it is
 * skipped: that says nothing about the generator.
 *
 * <p>Name the class in {@code META-INF/services/qmcheck.api.PointSetCheck} to register it.
 */
public interface PointSetCheck {

  /** Returns a stable name without spaces or commas, such as {@code axis-means}. */
  String id();

  /** Returns what the check looks at, in a few words. */
  default String title() {
    return id();
  }

  /**
   * Returns how many points the check wants. It gets fewer if the battery's sample is smaller, and
   * the whole set if the source is a finite set whose parts mean nothing alone.
   */
  default int size(int dimension) {
    return 4096;
  }

  /**
   * Judges the points.
   *
   * @param points one to a row, in [0, 1)<sup>s</sup>. They are a copy, which the check may change
   */
  Assessment assess(double[][] points);
}
