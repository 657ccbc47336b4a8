package qmcheck.internal.papers;

import qmcheck.internal.experiment.Points;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/**
 * Gives "like random points" a meaning: the range in which one more random set's ratio would lie.
 */
record RandomSets(Spread ratios) {
  static final String METHOD =
      "Ratios are to the expectation for random points. \"Like random\" means inside the prediction interval of 16 random sets of the same size.";

  private static final int SETS = 16;

  static RandomSets of(L2Metric metric, int dimension, int size, ParallelRunner runner) {
    return new RandomSets(
        new Spread(
            runner
                .map(
                    "random sets",
                    SETS,
                    i ->
                        L2Discrepancy.of(
                                metric,
                                Points.first(Sequence.RANDOM.fromOrigin(), dimension, size, i + 1),
                                ParallelRunner.SERIAL)
                            .ratioToRandom())
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray()));
  }

  Row like(String quantity, double ratio) {
    return Row.within(
        quantity, "like random", Text.number(ratio), ratio, ratios.low(), ratios.high());
  }

  Row better(String quantity, double ratio) {
    return Row.within(quantity, "better than random", Text.number(ratio), ratio, 0, ratios.low());
  }

  Row worse(String quantity, double ratio) {
    return new Row(
        quantity,
        "worse than random",
        Text.number(ratio),
        Text.format("above %s", ratios.high()),
        ratio > ratios.high(),
        null);
  }
}
