package qmcheck.internal.diagnosis.causes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.UnevenProjection;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.structure.CoprimeBasesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;

final class CommonFactor extends Cause {
  CommonFactor() {
    super(
        "common-factor",
        "a common factor",
        "Two numbers that must be coprime are not: two Halton bases, a leap and a base, or a lattice's component and its size. Named if the numbers recovered from the points share a factor.",
        "Give every dimension a prime of its own.");
    explains(CoprimeBasesCheck.SharedFactor.class, CommonFactor::sharedDigit);
    explains(UnevenProjection.class, CommonFactor::bases);
    explains(CoverageCheck.LastingHole.class, (hole, context) -> bases(hole.pair(), context));
    explains(StratificationCheck.NotUniform.class, CommonFactor::leap);
    explains(
        DuplicatesCheck.RepeatedValue.class,
        (repeat, context) ->
            context.structure().latticeVector().flatMap(vector -> component(repeat, vector)));
  }

  private static Optional<Explanation> sharedDigit(
      CoprimeBasesCheck.SharedFactor pair, CheckContext context) {
    int[] bases = context.structure().underlying().radicalBases();
    return Optional.of(
        because(
            "The first digit of each axis fixes the index modulo %d, so parts of the square never get a point.",
            ArithmeticUtils.gcd(bases[pair.first()], bases[pair.second()])));
  }

  private static Optional<Explanation> bases(UnevenProjection uneven, CheckContext context) {
    int[] bases = Arrays.stream(uneven.axes()).map(context.recognition()::base).toArray();
    for (int j = 1; j < bases.length && context.recognition().netBase() == 0; j++) {
      for (int i = 0; i < j; i++) {
        if (bases[i] > 0 && bases[j] > 0 && ArithmeticUtils.gcd(bases[i], bases[j]) > 1) {
          return Optional.of(
              because("The bases %d and %d have a common factor.", bases[i], bases[j]));
        }
      }
    }
    return Optional.empty();
  }

  /** A factor b of the leap fixes the first digit in base b. */
  private static Optional<Explanation> leap(
      StratificationCheck.NotUniform axis, CheckContext context) {
    long leap = context.structure().leap();
    return axis.confinement()
        .flatMap(
            range -> {
              long cells = Math.round(1 / (range.getMax() - range.getMin()));
              return because(
                      "The leap %,d has the factor %d. %s",
                      leap, cells, ScaledAxis.confined(axis.axis(), range))
                  .withRemedy("Leap by a prime that is none of the bases.")
                  .when(cells > 1 && leap % cells == 0);
            });
  }

  /** A component with the factor f in common with N gives N/f values, in any order. */
  private static Optional<Explanation> component(
      DuplicatesCheck.RepeatedValue repeat, LatticeVector vector) {
    long z = vector.component(repeat.axis());
    long factor = ArithmeticUtils.gcd(z, vector.modulus());
    // If every component has a factor, the index may be at fault.
    boolean alone =
        IntStream.range(0, vector.dimension())
            .anyMatch(j -> ArithmeticUtils.gcd(vector.component(j), vector.modulus()) == 1);
    return because(
            "The component %d shares the factor %d with the number of points of the lattice, %,d.",
            z, factor, vector.modulus())
        .withRemedy("Choose components that are coprime to that number.")
        .when(
            alone
                && z > 0
                && factor > 1
                && factor * Arrays.stream(repeat.values()).distinct().count() == vector.modulus());
  }
}
