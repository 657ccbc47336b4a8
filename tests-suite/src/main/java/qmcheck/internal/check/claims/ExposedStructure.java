package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.format;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.Sample;

/** Holds exposed generating matrices, or an exposed lattice vector, against the points. */
final class ExposedStructure {
  private ExposedStructure() {}

  static Finding.Draft test(CheckContext context) {
    GuardedGenerator guarded = context.guarded();
    return guarded
        .generatingMatrices(context.dimension(), context.seed())
        .map(exposed -> matrices(context, exposed))
        .or(
            () ->
                guarded
                    .latticeVector(context.dimension())
                    .map(exposed -> lattice(context, exposed)))
        .orElseThrow(ClaimChecks::unclaimed);
  }

  private static Finding.Draft matrices(CheckContext context, GeneratingMatrices exposed) {
    context.sample(Recognizer.FEWEST_POINTS);
    LinearNet net = context.recognition().net().orElse(null);
    if (net == null) {
      // Any order is allowed, and recognition knows only the linear ones.
      return Finding.skipped(
          "No matrices could be recovered from the points to hold these against, so they were not used.");
    }
    OptionalInt m = NetMatrices.firstDisagreement(exposed, net);
    return m.isEmpty()
        ? Finding.pass("The exposed generating matrices are those recovered from the points.")
        : Finding.fail(
                "The generating matrices that the generator exposes are not those of its points.")
            .witness(
                format(
                    "The first %d^%d points are another set than the matrices give.",
                    net.matrices().base(), m.getAsInt()));
  }

  private static Finding.Draft lattice(CheckContext context, LatticeVector exposed) {
    Sample sample = context.sample(2);
    BigInteger n = BigInteger.valueOf(exposed.modulus());
    double tolerance = 4 * sample.resolution().tolerance();
    OptionalInt key =
        IntStream.range(0, Math.min(exposed.dimension(), sample.dimension()))
            .filter(j -> n.gcd(BigInteger.valueOf(exposed.component(j))).intValue() == 1)
            .findFirst();
    if (key.isEmpty()
        || exposed.modulus() * tolerance > 0.5
        || exposed.dimension() < sample.dimension()) {
      return Finding.skipped(
          "The points have too few digits, or the vector too few usable components, to be held against each other.");
    }
    Miss miss = firstMiss(sample, exposed, key.getAsInt(), tolerance);
    return miss == null
        ? Finding.pass(format("All %,d points lie on the exposed lattice.", sample.size()))
        : Finding.fail("The lattice vector that the generator exposes is not that of its points.")
            .witness(
                format(
                    "Point %,d lies %s off the lattice in dimension %d.",
                    miss.point(), miss.distance(), miss.axis() + 1));
  }

  private record Miss(int point, int axis, double distance) {}

  /** Every point minus the first must be i·z/n, for the i that the key axis gives. */
  private static @Nullable Miss firstMiss(
      Sample sample, LatticeVector z, int key, double tolerance) {
    long n = z.modulus();
    long inverse =
        BigInteger.valueOf(z.component(key)).modInverse(BigInteger.valueOf(n)).longValue();
    double[][] x = sample.axes();
    for (int point = 1; point < sample.size(); point++) {
      long i = Math.floorMod(Math.round((x[key][point] - x[key][0]) * n) * inverse, n);
      for (int j = 0; j < x.length; j++) {
        double expected = (double) (i * z.component(j) % n) / n;
        double distance = Math.abs(PointSets.wrappedDifference(x[j][point] - x[j][0], expected));
        if (distance > tolerance) {
          return new Miss(point, j, distance);
        }
      }
    }
    return null;
  }
}
