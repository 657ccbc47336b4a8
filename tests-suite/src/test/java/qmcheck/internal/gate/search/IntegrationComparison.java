package qmcheck.internal.gate.search;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.generators.Randomization;
import qmcheck.integration.Integrands;

/** Prints the comparison in docs/reference/search.md. It runs only by name. */
class IntegrationComparison {

  private static final int DIMENSION = 256;
  private static final int POINTS = 1_024;
  private static final int SHIFTS = 64;

  @Test
  void theShippedTableAgainstTheBuiltInOne() {
    List<Integrand> integrands =
        Stream.of("product-root", "keister", "genz-gaussian", "genz-oscillatory")
            .map(Integrands::builtIn)
            .toList();
    double[] ours =
        rootMeanSquareErrors(Generators.read(Path.of("../tables/qmcheck-6.1111")), integrands);
    double[] theirs = rootMeanSquareErrors(Generators.builtIn("sobol"), integrands);
    for (int k = 0; k < integrands.size(); k++) {
      System.out.printf(Locale.ROOT, "%s: %.2f%n", integrands.get(k).id(), ours[k] / theirs[k]);
    }
  }

  private static double[] rootMeanSquareErrors(Generator table, List<Integrand> integrands) {
    Generator shifted = Generators.randomize(table, Randomization.DIGITAL_SHIFT);
    double[] squares = new double[integrands.size()];
    double[][] points = new double[POINTS][DIMENSION];
    for (int seed = 0; seed < SHIFTS; seed++) {
      shifted.open(DIMENSION, POINTS, seed).fill(points);
      for (int k = 0; k < squares.length; k++) {
        Integrand f = integrands.get(k);
        double error =
            Arrays.stream(points).mapToDouble(f::value).sum() / POINTS / f.integral(DIMENSION) - 1;
        squares[k] += error * error;
      }
    }
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / SHIFTS)).toArray();
  }
}
