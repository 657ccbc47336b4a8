package qmcheck.internal.measurement;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;

/** The t-values of all pairs or all triples of a net: their distribution, and the worst. */
final class NetScan {
  private final NetView net;
  private final int dimension;
  private final long[] histogram;
  private final Ranking ranking;

  NetScan(NetView net, int dimension, int top) {
    this.net = net;
    this.dimension = dimension;
    this.histogram = new long[net.m() + 1];
    this.ranking = new Ranking(top);
  }

  void pairs(Budget budget, String what, ParallelRunner runner) {
    if (net.base() == 2 && net.matrices().isPresent()) {
      PairTValues pairs = PairTValues.of(net.matrices().get(), net.m());
      budget.require(pairs.secondsAtMaxM(), what);
      pairs.rowsAtMaxM(runner, (row, axis) -> add(row, axis));
      return;
    }
    budget.require(Triangle.pairs(dimension) * net.seconds(2), what);
    runner.forEach("pair t-values", dimension, step -> scan(Triangle.row(step, dimension)));
  }

  void triples(Budget budget, String what, ParallelRunner runner) {
    budget.require(Triangle.pairs(dimension) * (dimension - 2.0) / 3 * net.seconds(3), what);
    runner.forEach(
        "triple t-values",
        dimension,
        step -> {
          int last = Triangle.row(step, dimension);
          for (int middle = 1; middle < last; middle++) {
            scan(middle, last);
          }
        });
  }

  List<Ranking.Entry> worst() {
    return ranking.entries();
  }

  Projections.Net summary() {
    return new Projections.Net(net.base(), net.m(), net.method(), PairSummary.trimmed(histogram));
  }

  /** Scans the given axes with each axis before the first of them. */
  private void scan(int... later) {
    int[] row = new int[later[0]];
    Arrays.setAll(row, first -> net.t(with(first, later)));
    add(row, later);
  }

  private void add(int[] row, int... later) {
    long[] counts = new long[histogram.length];
    for (int first = 0; first < later[0]; first++) {
      counts[row[first]]++;
      if (ranking.admits(row[first])) {
        ranking.offer(row[first], with(first, later));
      }
    }
    synchronized (histogram) {
      Arrays.setAll(histogram, t -> histogram[t] + counts[t]);
    }
  }

  private static int[] with(int first, int[] later) {
    int[] axes = new int[later.length + 1];
    axes[0] = first;
    System.arraycopy(later, 0, axes, 1, later.length);
    return axes;
  }
}
