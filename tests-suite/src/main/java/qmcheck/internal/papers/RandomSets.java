package qmcheck.internal.papers;

import java.util.function.IntFunction;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** The prediction interval for a random set's discrepancy ratio, which defines "like random". */
record RandomSets(PredictionInterval ratios) {
  static final String METHOD =
      "Ratios are to the expectation for random points. \"Like random\" means inside the prediction interval of 16 random sets of the same size.";

  private static final int SETS = 16;

  static RandomSets of(L2Metric metric, int dimension, int size, Workload work) {
    IntFunction<Double> ratio =
        i -> {
          double[][] points = PointSets.first(Sequence.RANDOM.fromOrigin(), dimension, size, i + 1);
          return L2Discrepancy.of(metric, points, ParallelRunner.SERIAL).ratioToRandom();
        };
    return new RandomSets(new PredictionInterval(work.runner().map("random sets", SETS, ratio)));
  }

  Row like(String quantity, double ratio) {
    return Row.within(quantity, "like random", ratio, ratios.low(), ratios.high());
  }

  Row better(String quantity, double ratio) {
    return Row.within(quantity, "better than random", ratio, 0, ratios.low());
  }

  Row notWorse(String quantity, double ratio) {
    return Row.within(quantity, "no worse than random", ratio, 0, ratios.high());
  }

  Row worse(String quantity, double ratio) {
    String allowed = Text.format("above %s", ratios.high());
    return new Row(
        quantity, "worse than random", Text.number(ratio), allowed, ratio > ratios.high(), null);
  }
}
