package qmcheck.internal.check.integration;

import java.util.HashMap;
import java.util.Map;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;

/** The leading axes of the points already drawn from a source. Any thread may read them. */
final class SampleGenerator implements Generator {
  private final String id;
  private final double[][] axes;
  private final Map<Long, double[][]> smallerSets = new HashMap<>();

  /** A source whose points depend on the size is asked here for each smaller set. */
  SampleGenerator(CheckContext context, int width) {
    AvailableSizes sets = context.sets().whole();
    id = context.profile().id();
    axes = context.sample().axes();
    if (sets.kind() == AvailableSizes.Kind.SIZED) {
      for (int size : sets.sizes(axes[0].length)) {
        if (size < axes[0].length) {
          smallerSets.put((long) size, sets.points(size, width));
        }
      }
    }
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public long maxSize() {
    return axes[0].length;
  }

  @Override
  public PointStream open(int dimension, long size, long seed) {
    int[] next = {0};
    double[][] set = smallerSets.get(size);
    if (set != null) {
      return point -> System.arraycopy(set[next[0]++], 0, point, 0, dimension);
    }
    return point -> {
      for (int axis = 0; axis < dimension; axis++) {
        point[axis] = axes[axis][next[0]];
      }
      next[0]++;
    };
  }
}
