package qmcheck.internal.recognition;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises a construction whose every point x comes with its mirror image 1 − x. */
final class AntitheticPairs {
  private AntitheticPairs() {}

  static Optional<Recognition> fit(AxisSample sample) {
    return fit(sample, true)
        .or(() -> sample.size() % 2 == 0 ? fit(sample, false) : Optional.empty());
  }

  private static Optional<Recognition> fit(AxisSample sample, boolean adjacent) {
    int stride = adjacent ? 2 : 1;
    int lag = adjacent ? 1 : sample.size() / 2;
    for (double[] values : sample.axes()) {
      for (int i = 0; i < sample.size() / 2; i++) {
        if (!mirrored(values[stride * i], values[stride * i + lag], sample.tolerance())) {
          return Optional.empty();
        }
      }
    }
    // A tent-transformed lattice has such pairs too, since adding ½ before the tent gives 1 − x.
    Optional<Recognition> tent = TentTransform.fit(sample);
    if (tent.isPresent()) {
      return tent;
    }
    int count = (sample.size() + stride - 1) / 2;
    Recognition inner =
        Recognizer.bestFamily(
            sample.select(IntStream.range(0, count).map(i -> stride * i).toArray()),
            Recognizer.FarPoints.NONE);
    if (!inner.recognised() || inner.unexplainedAxes().length > 0) {
      return Optional.empty();
    }
    List<Optional<Paired>> axes =
        inner.axes().stream().map(axis -> axis.map(rule -> new Paired(rule, stride))).toList();
    return Optional.of(Recognition.of(new Antithetic(inner.structure(), adjacent), axes));
  }

  private static boolean mirrored(double x, double y, double tolerance) {
    return ModuloOne.distance(x + y, 0) <= ModuloOne.STEP_SLACK * tolerance;
  }

  /** An axis whose every {@code stride}-th point follows another rule. */
  private record Paired(AxisModel inner, int stride) implements AxisModel {
    @Override
    public int base() {
      return inner.base();
    }

    @Override
    public List<Departure> departures() {
      return reindexed(inner.departures());
    }

    @Override
    public List<Departure> verify(long start, double[] values, double tolerance) {
      if (stride == 1) {
        // The second half of a finite set has no later points.
        return List.of();
      }
      int first = (int) (start % 2);
      double[] originals = new double[(values.length - first) / 2];
      for (int i = 0, n = first; i < originals.length; i++, n += 2) {
        originals[i] = values[n];
        if (!mirrored(values[n], values[n + 1], tolerance)) {
          return List.of(new Departure(start + n + 1, values[n + 1], 1 - values[n]));
        }
      }
      return reindexed(inner.verify((start + first) / 2, originals, tolerance));
    }

    private List<Departure> reindexed(List<Departure> departures) {
      return departures.stream()
          .map(d -> new Departure(stride * d.index(), d.found(), d.expected()))
          .toList();
    }
  }
}
