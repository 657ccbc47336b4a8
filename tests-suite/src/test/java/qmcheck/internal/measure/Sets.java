package qmcheck.internal.measure;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.Generators;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;

/** Point sets for the tests of the measures. */
public final class Sets {
  public static final ParallelRunner THREE_THREADS = new ParallelRunner(3, Progress.NONE);

  private Sets() {}

  public static double[][] builtIn(String id, int dimension, int size) {
    double[][] points = new double[size][dimension];
    Generators.builtIn(id).open(dimension, size, 1).fill(points);
    return points;
  }

  public static GeneratingMatrices matrices(String id, int dimension) {
    return Generators.builtIn(id).generatingMatrices(dimension, 1).orElseThrow();
  }

  public static double[][] random(int dimension, int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = new double[size][];
    for (int i = 0; i < size; i++) {
      points[i] = random.doubles(dimension).toArray();
    }
    return points;
  }

  /** Sets of any size from 1, most of them with ties, duplicates, zeros and ones. */
  public static Arbitrary<double[][]> awkward(int minDimension, int maxDimension, int maxSize) {
    return Combinators.combine(
            Arbitraries.integers().between(minDimension, maxDimension),
            Arbitraries.integers().between(1, maxSize),
            Arbitraries.of(0.0, 0.2, 0.6, 1.0),
            Arbitraries.longs())
        .as(Sets::awkward);
  }

  private static double[][] awkward(int dimension, int size, double tied, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] points = random(dimension, size, random.nextLong());
    for (int i = 0; i < size; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        if (random.nextDouble() < tied) {
          points[i][axis] = random.nextInt(7) / 6.0;
        }
      }
      if (random.nextDouble() < tied / 4) {
        points[i] = points[random.nextInt(i + 1)];
      }
    }
    return points;
  }

  /** Returns a file of the public data, or skips the test. */
  public static Path publicData(String name) {
    String folder = System.getenv("QMCHECK_PUBLIC_DATA");
    assumeTrue(folder != null, "QMCHECK_PUBLIC_DATA is not set");
    return Path.of(folder, name);
  }
}
