package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.format;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Sample;

/** Holds exposed generating matrices, or an exposed lattice vector, against the points. */
final class ExposedStructure {
  private ExposedStructure() {}

  static Finding.Draft test(CheckContext context) {
    Optional<GeneratingMatrices> matrices =
        context.guarded().generatingMatrices(context.dimension(), context.seed());
    return matrices
        .map(exposed -> matrices(context, exposed))
        .or(
            () ->
                context
                    .guarded()
                    .latticeVector(context.dimension())
                    .map(exposed -> lattice(context, exposed)))
        .orElseGet(ClaimChecks::unclaimed);
  }

  private static Finding.Draft matrices(CheckContext context, GeneratingMatrices exposed) {
    context.sample(Recognizer.FEWEST_POINTS);
    Structure.Net net = context.recognition().net().orElse(null);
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
                    net.matrices().base(), m.getAsInt()))
            .cause(
                "The matrices are those before a scramble, or have their rows or columns in another order.",
                ClaimChecks.WITHDRAW);
  }

  /** Less its first point, every point must be i·z/n for the one i that an axis reveals. */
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
    long inverse = BigInteger.valueOf(exposed.component(key.getAsInt())).modInverse(n).longValue();
    double[] keyAxis = sample.axis(key.getAsInt());
    for (int point = 1; point < sample.size(); point++) {
      long i =
          Math.floorMod(
              Math.round((keyAxis[point] - keyAxis[0]) * exposed.modulus()) * inverse,
              exposed.modulus());
      for (int j = 0; j < sample.dimension(); j++) {
        double off =
            sample.axis(j)[point]
                - sample.axis(j)[0]
                - (double) (i * exposed.component(j) % exposed.modulus()) / exposed.modulus();
        if (Math.abs(off - Math.rint(off)) > tolerance) {
          return Finding.fail(
                  "The lattice vector that the generator exposes is not that of its points.")
              .witness(
                  format(
                      "Point %,d lies %s off the lattice in dimension %d.",
                      point, Math.abs(off - Math.rint(off)), j + 1))
              .cause(
                  "The vector or the modulus is another than the points use, or i·z overflows.",
                  ClaimChecks.WITHDRAW);
        }
      }
    }
    return Finding.pass(format("All %,d points lie on the exposed lattice.", sample.size()));
  }
}
