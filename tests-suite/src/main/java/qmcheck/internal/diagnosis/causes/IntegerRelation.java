package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.check.Advice;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.pairs.SpectralCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.random.Hash;

final class IntegerRelation extends Cause {
  /** On so many points chance gives a coherence of 1/16, below half of the least that counts. */
  private static final int SCREENED_POINTS = 256;

  /** Lines of this coherence are plain to the eye in a plot. */
  private static final double LEAST_COHERENCE = 0.3;

  private static final int TABLE_BITS = 10;
  private static final double[] COSINES =
      IntStream.range(0, 1 << TABLE_BITS)
          .mapToDouble(i -> Math.cos(Math.scalb(2 * Math.PI * i, -TABLE_BITS)))
          .toArray();

  /**
   * Coefficients for which h·x is nearly constant modulo 1.
   *
   * @param coherence the modulus of the mean of exp(2πi·h·x): 1 on the planes, and 1/√N by chance
   */
  private record Relation(int[] h, double coherence) {
    /**
     * Returns the greatest relative error that the Fourier terms ±h give the product of the axes.
     */
    double productError() {
      return 2
          * coherence
          / Arrays.stream(h).mapToDouble(k -> Math.PI * Math.abs(k)).reduce(1, (a, b) -> a * b);
    }
  }

  IntegerRelation() {
    super(
        "integer-relation",
        "an integer relation",
        "A sum of small whole multiples of the coordinates is nearly constant modulo 1, so the points lie on a few lines or planes. Named if the mean of exp(2πi·h·x) has a modulus above 0.3 for small h, or h is a short dual vector of the lattice.",
        "Search the vector for this N and dimension, component by component.");
    follows(
        SpectralCheck.FewLines.class,
        "The two components of the generating vector are in a small ratio modulo N.");
    explains(UnevenProjection.class, IntegerRelation::test);
    explains(CoverageCheck.LastingHole.class, (hole, context) -> test(hole.pair(), context));
  }

  private static Optional<Explanation> test(UnevenProjection uneven, CheckContext context) {
    return uneven.axes().length > 3
        ? Optional.empty()
        : find(uneven.values())
            // The multiples of h add less than h does.
            .filter(relation -> 2 * relation.productError() >= uneven.productError())
            .map(
                relation ->
                    describe(relation.h, relation.coherence, uneven.axes())
                        .withRemedy(Advice.forWeakProjection(context.recognition())));
  }

  /** Returns the relation among all of one to three axes that has the smallest coefficients. */
  private static Optional<Relation> find(double[][] axes) {
    int size = axes[0].length;
    int[][] screened =
        phases(
            axes,
            IntStream.range(0, SCREENED_POINTS)
                .map(i -> (int) Hash.below(Hash.at(0, i), size))
                .toArray());
    int[][] all = phases(axes, IntStream.range(0, size).toArray());
    return candidates(axes.length, axes.length < 3 ? 64 : 12).stream()
        .filter(h -> coherence(h, screened) > LEAST_COHERENCE / 2)
        .map(h -> new Relation(h, coherence(h, all)))
        // Random points exceed 4/√N with probability e^−16.
        .filter(relation -> relation.coherence > Math.max(LEAST_COHERENCE, 4 / Math.sqrt(size)))
        .findFirst();
  }

  /** Returns a sentence, with the axes numbered as a user counts them. */
  private static Explanation describe(int[] h, double coherence, int[] axes) {
    StringBuilder sum = new StringBuilder();
    for (int j = 0; j < h.length; j++) {
      sum.append(j == 0 ? "" : h[j] > 0 ? " + " : " − ")
          .append(Math.abs(h[j]) == 1 ? "" : Math.abs(h[j]) + "·")
          .append("x_")
          .append(axes[j] + 1);
    }
    return because(
        "The points %s the %s %s = constant modulo 1.",
        coherence > 0.999 ? "lie on" : "crowd along",
        List.of("values", "lines", "planes").get(h.length - 1),
        sum);
  }

  /** Returns the vectors with no zero and a positive first entry, by the product of their sizes. */
  private static List<int[]> candidates(int length, int bound) {
    List<int[]> vectors = IntStream.rangeClosed(1, bound).mapToObj(h -> new int[] {h}).toList();
    for (int j = 1; j < length; j++) {
      vectors =
          vectors.stream()
              .flatMap(
                  start ->
                      IntStream.rangeClosed(-bound, bound)
                          .filter(h -> h != 0)
                          .mapToObj(
                              h ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(h))
                                      .toArray()))
              .toList();
    }
    return vectors.stream()
        .sorted(Comparator.comparingInt(h -> Math.abs(Arrays.stream(h).reduce(1, (a, b) -> a * b))))
        .toList();
  }

  /** In 32-bit fixed point, an int's overflow reduces modulo 1. */
  private static int[][] phases(double[][] axes, int[] indices) {
    return Arrays.stream(axes)
        .map(axis -> Arrays.stream(indices).map(n -> (int) (long) (axis[n] * 0x1p32)).toArray())
        .toArray(int[][]::new);
  }

  private static double coherence(int[] h, int[][] phases) {
    double real = 0;
    double imaginary = 0;
    for (int n = 0; n < phases[0].length; n++) {
      int phase = 0;
      for (int j = 0; j < h.length; j++) {
        phase += h[j] * phases[j][n];
      }
      real += COSINES[phase >>> (32 - TABLE_BITS)];
      imaginary += COSINES[(phase - (1 << 30)) >>> (32 - TABLE_BITS)];
    }
    return Math.hypot(real, imaginary) / phases[0].length;
  }
}
