package qmcheck.internal.estimation;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import qmcheck.internal.measure.CompensatedSum;

/** Takes the values of one replicate in order, and keeps their mean at each of several sizes. */
final class PrefixMeans implements Consumer<double[]> {
  private final List<Long> sizes;
  private final RunningMoments moments;
  private final CompensatedSum sum = new CompensatedSum();
  private final double[] means;
  private long count;
  private int reached;

  /** Every value also goes into {@code moments}, which the replicates share. */
  PrefixMeans(List<Long> sizes, RunningMoments moments) {
    this.sizes = sizes;
    this.moments = moments;
    this.means = new double[sizes.size()];
  }

  /** Returns the means of finished replicates, size by size. */
  static List<ReplicateMeans> across(List<PrefixMeans> replicates) {
    PrefixMeans any = replicates.get(0);
    return IntStream.range(0, any.sizes.size())
        .mapToObj(
            k ->
                new ReplicateMeans(
                    any.sizes.get(k),
                    replicates.stream().mapToDouble(one -> one.means[k]).toArray(),
                    Math.sqrt(any.moments.variance())))
        .toList();
  }

  @Override
  public void accept(double[] values) {
    for (double value : values) {
      moments.add(value);
      sum.add(value);
      if (++count == sizes.get(reached)) {
        means[reached++] = sum.value() / (double) count;
      }
    }
  }
}
