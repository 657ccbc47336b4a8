package qmcheck.internal.projection;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import qmcheck.api.LatticeVector;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.parallel.ParallelRunner;

/** Scores projections a row at a time, so that they can share work. A higher score is worse. */
@FunctionalInterface
public interface Scorer {

  /** Returns the scores of the given axes together with each axis before the first of them. */
  IntToDoubleFunction with(int... later);

  /** Scores each projection on its own. */
  static Scorer each(ToDoubleFunction<int[]> score) {
    return later -> first -> score.applyAsDouble(Ranking.prepend(first, later));
  }

  /** Looks up the result of {@link ProjectionScan#pairScores}. */
  static Scorer of(double[][] scores) {
    return later -> first -> scores[later[0]][first];
  }

  /** Scores a pair by its unanchored discrepancy, as a ratio to that of random points. */
  static Scorer discrepancy(double[][] points, ParallelRunner runner) {
    PairDiscrepancy pairs = PairDiscrepancy.of(points, runner);
    return later -> {
      double[] row = pairs.row(later[0]);
      return first -> row[first];
    };
  }

  /** Scores a pair of a lattice by the negated merit of its spectral test. */
  static Scorer spectral(LatticeVector lattice) {
    return later -> {
      IntFunction<SpectralTest> test = SpectralTest.with(lattice, later[0]);
      return first -> -test.apply(first).merit();
    };
  }
}
