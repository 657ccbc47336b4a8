package qmcheck.internal.measure.star;

import java.util.Arrays;
import java.util.SplittableRandom;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * Searches for a bad box, whose error is a lower bound on the discrepancy (after Gnewuch, Wahlström
 * and Winzen 2012).
 *
 * <p>A step moves a few faces at random and then snaps each side in turn to its best place. The new
 * box is kept unless it is worse than the old by more than a threshold, which falls to 0.
 */
final class ThresholdAccepting {
  private static final int TRIALS = 16;

  private final SortedAxis[] axes;
  private final int size;
  private final boolean closed;
  private final boolean anchored;
  private final SplittableRandom random;
  private final int[] from;
  private final int[] to;

  /** For each point, the number of sides that exclude it. */
  private final int[] outside;

  private final int[] admitted;

  private ThresholdAccepting(SortedAxis[] axes, boolean anchored, int trial) {
    this.axes = axes;
    this.size = axes[0].size();
    this.closed = trial % 2 == 0;
    this.anchored = anchored;
    this.random = new SplittableRandom(trial);
    this.from = new int[axes.length];
    this.to = new int[axes.length];
    this.outside = new int[size];
    this.admitted = new int[size];
    Arrays.fill(to, size);
  }

  /** Returns the worst box found in about so many seconds' worth of operations. */
  static RankBox search(
      SortedAxis[] axes, boolean anchored, double seconds, ParallelRunner runner) {
    double step = 4e-9 * (axes[0].size() + 30.0) * axes.length;
    int steps = (int) Math.max(2, Math.min(20_000, seconds / TRIALS / step));
    return runner
        .map("lower bound", TRIALS, i -> new ThresholdAccepting(axes, anchored, i).run(steps))
        .stream()
        .reduce(RankBox::worse)
        .orElseThrow();
  }

  private RankBox run(int steps) {
    start();
    RankBox current = snap();
    RankBox best = current;
    for (int step = 1; step < steps; step++) {
      double remaining = 1 - (double) step / steps;
      if (random.nextInt(50) == 0 && remaining > 0.5) {
        start();
        current = snap();
      } else {
        perturb(remaining);
        RankBox next = snap();
        if (next.error() >= current.error() - 0.15 * remaining * best.error()) {
          current = next;
        }
      }
      best = best.worse(current);
      for (int k = 0; k < axes.length; k++) {
        move(k, current.from()[k], current.to()[k]);
      }
    }
    return best;
  }

  /** Draws a box whose volume is uniform, which in high dimension has every side near 1. */
  private void start() {
    for (int k = 0; k < axes.length; k++) {
      int length = (int) Math.ceil(size * StrictMath.pow(random.nextDouble(), 1.0 / axes.length));
      int first = anchored ? 0 : random.nextInt(size - length + 1);
      move(k, first, first + length);
    }
    if (closed && random.nextBoolean()) {
      admit(random.nextInt(size));
    }
  }

  private void perturb(double remaining) {
    int reach = 1 + (int) (size * 0.5 * remaining * random.nextDouble());
    for (int moves = 1 + random.nextInt(Math.max(2, axes.length / 2)); moves > 0; moves--) {
      int k = random.nextInt(axes.length);
      int shift = random.nextInt(-reach, reach + 1);
      if (anchored || random.nextBoolean()) {
        move(k, from[k], Math.max(from[k], Math.min(size, to[k] + shift)));
      } else {
        move(k, Math.min(to[k], Math.max(0, from[k] + shift)), to[k]);
      }
    }
    // In high dimension a point is excluded by many sides, so moving one face never admits it.
    if (closed && random.nextInt(3) == 0) {
      admit(random.nextInt(size));
    }
  }

  private void admit(int point) {
    for (int k = 0; k < axes.length; k++) {
      int rank = axes[k].rank()[point];
      move(k, Math.min(from[k], rank), Math.max(to[k], rank + 1));
    }
  }

  /** Puts each side in its best place, once round the axes from a random one. */
  private RankBox snap() {
    int dimension = axes.length;
    int first = random.nextInt(dimension);
    double[] later = new double[dimension + 1];
    later[dimension] = 1;
    for (int i = dimension - 1; i >= 0; i--) {
      later[i] = later[i + 1] * side((first + i) % dimension);
    }
    double earlier = size;
    double error = 0;
    for (int i = 0; i < dimension; i++) {
      int k = (first + i) % dimension;
      BestSide side =
          BestSide.best(
              axes[k], admitted, listAdmittedByOthers(k), earlier * later[i + 1], closed, anchored);
      move(k, side.from(), side.to());
      earlier *= side(k);
      error = side.error() / size;
    }
    return new RankBox(from.clone(), to.clone(), closed, Math.max(-1, error));
  }

  private double side(int k) {
    return Math.max(0, RankBox.side(axes[k], from[k], to[k], closed, anchored));
  }

  /** Lists the ranks on axis k of the points that all other sides admit. */
  private int listAdmittedByOthers(int k) {
    int[] order = axes[k].order();
    int count = 0;
    for (int rank = 0; rank < size; rank++) {
      int own = rank < from[k] || rank >= to[k] ? 1 : 0;
      admitted[count] = rank;
      count += (outside[order[rank]] - own - 1) >>> 31;
    }
    return count;
  }

  private void move(int k, int newFrom, int newTo) {
    int[] order = axes[k].order();
    for (int rank = Math.min(from[k], newFrom); rank < Math.max(from[k], newFrom); rank++) {
      outside[order[rank]] += newFrom > from[k] ? 1 : -1;
    }
    for (int rank = Math.min(to[k], newTo); rank < Math.max(to[k], newTo); rank++) {
      outside[order[rank]] += newTo < to[k] ? 1 : -1;
    }
    from[k] = newFrom;
    to[k] = newTo;
  }
}
