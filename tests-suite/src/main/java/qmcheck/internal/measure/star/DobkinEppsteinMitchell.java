package qmcheck.internal.measure.star;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * Exact D* in O(N^(1 + s/2)), in three dimensions or more.
 *
 * <p>Every block starts from the same known box and shares nothing that it finds. So the steps
 * taken, and whether they fit the budget, do not depend on the threads.
 */
final class DobkinEppsteinMitchell {
  private static final double SECONDS_PER_STEP = 0.6e-9;

  /** Beyond this the search is hopeless unless N is tiny, and it would recurse too deep. */
  private static final int MAX_DIMENSION = 500;

  private DobkinEppsteinMitchell() {}

  /** Estimates the time on one thread from a fixed sample of the search's paths. */
  static double seconds(SortedAxis[] axes, RankBox known) {
    double size = axes[0].size();
    if (axes.length > MAX_DIMENSION) {
      return Double.POSITIVE_INFINITY;
    }
    double onePath = size * axes.length * (10 + Math.sqrt(size) * Math.min(axes.length, 10));
    if (onePath > 2e9) {
      return SECONDS_PER_STEP * Math.pow(size, 1 + axes.length / 2.0);
    }
    int paths = (int) Math.max(8, Math.min(300, 1e8 / onePath));
    SlabSearch search = new SlabSearch(axes, known, new AtomicLong(Long.MAX_VALUE));
    return SECONDS_PER_STEP * search.estimateSteps(paths);
  }

  /** Returns the worst box, unless that takes more than so many seconds' worth of steps. */
  static Optional<RankBox> worst(
      SortedAxis[] axes, RankBox known, double seconds, ParallelRunner runner) {
    int size = axes[0].size();
    int slabPoints = SlabSearch.slabPoints(size);
    int first = size / (slabPoints + 1) + 1;
    // The second axis is also cut at each point that the first leaves undecided.
    int second = first + slabPoints;
    AtomicLong stepsLeft = new AtomicLong((long) (seconds / SECONDS_PER_STEP));
    RankBox worst =
        runner
            .map(
                "star discrepancy",
                first * second,
                block ->
                    stepsLeft.get() < 0
                        ? known
                        : new SlabSearch(axes, known, stepsLeft)
                            .search(first - 1 - block % first, block / first))
            .stream()
            .reduce(known, RankBox::worse);
    return stepsLeft.get() < 0 ? Optional.empty() : Optional.of(worst);
  }
}
