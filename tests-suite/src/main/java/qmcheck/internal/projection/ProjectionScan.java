package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * Visits every pair, or every triple, of the first axes on several threads, and ranks them by a
 * score. The result does not depend on the number of threads.
 *
 * @param order 2 for pairs, 3 for triples
 * @param ties puts the preferred of two projections with equal scores first
 */
public record ProjectionScan(
    int order, int dimension, Comparator<int[]> ties, ParallelRunner runner) {

  /** Prefers the projection that a user meets first as the dimension grows. */
  private static final Comparator<int[]> BY_LAST_AXIS =
      Comparator.<int[]>comparingInt(axes -> axes[axes.length - 1])
          .thenComparingInt(axes -> axes[axes.length - 2])
          .thenComparingInt(axes -> axes[0]);

  public static ProjectionScan pairs(int dimension, ParallelRunner runner) {
    return new ProjectionScan(2, dimension, BY_LAST_AXIS, runner);
  }

  public static ProjectionScan triples(int dimension, ParallelRunner runner) {
    return new ProjectionScan(3, dimension, BY_LAST_AXIS, runner);
  }

  /** Scores each of some windows, and keeps the {@code top} worst, the earlier first in a tie. */
  public static Ranking rankWindows(
      List<int[]> windows, int top, ToDoubleFunction<int[]> score, ParallelRunner runner) {
    Ranking ranking = new Ranking(top, BY_LAST_AXIS);
    runner.forEach(
        "windows",
        windows.size(),
        i -> ranking.add(windows.get(i), score.applyAsDouble(windows.get(i))));
    return ranking;
  }

  /** Returns the number of projections. */
  public long count() {
    long pairs = Triangle.pairs(dimension);
    return order == 2 ? pairs : pairs * (dimension - 2) / 3;
  }

  /** Scores every projection, and keeps the {@code top} worst. */
  public Ranking rank(String stage, int top, Scorer scorer) {
    Ranking ranking = new Ranking(top, ties);
    forEachRow(stage, later -> ranking.addRow(later, scorer.with(later)));
    return ranking;
  }

  /** Scores every projection, and keeps the {@code top} worst of those that end at each axis. */
  public List<List<Ranking.Entry>> rankByLastAxis(String stage, int top, Scorer scorer) {
    List<Ranking> rankings =
        Stream.generate(() -> new Ranking(top, ties)).limit(dimension).toList();
    forEachRow(
        stage, later -> rankings.get(later[later.length - 1]).addRow(later, scorer.with(later)));
    return rankings.stream().skip(order - 1L).map(Ranking::entries).toList();
  }

  /** Returns {@code scores[j][i]} for all pairs i < j. */
  public double[][] pairScores(String stage, Scorer scorer) {
    double[][] scores = new double[dimension][];
    Arrays.setAll(scores, double[]::new);
    forEachRow(stage, later -> Arrays.setAll(scores[later[0]], scorer.with(later)));
    return scores;
  }

  /** A row is the projections that differ in their first axis alone. */
  private void forEachRow(String stage, Consumer<int[]> row) {
    runner.forEach(
        stage,
        dimension,
        step -> {
          int last = Triangle.row(step, dimension);
          for (int second = order == 2 ? last : 1; second <= last - order + 2; second++) {
            row.accept(order == 2 ? new int[] {last} : new int[] {second, last});
          }
        });
  }
}
