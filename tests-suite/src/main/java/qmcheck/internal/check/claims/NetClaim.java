package qmcheck.internal.check.claims;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.jspecify.annotations.Nullable;
import qmcheck.api.Claims;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Size;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;

/** Refutes a claimed t by counting the first b^m points in elementary boxes, for growing m. */
public final class NetClaim {
  public static final Size<Double> SECONDS =
      new Size<>("Nominal seconds for counting boxes", 0.1, 0.5, 10.0);

  /** The first b^m points have a greater t than is claimed. */
  public record Refuted(Claims.Net claim, int m) implements Symptom {}

  private NetClaim() {}

  /**
   * What the counting found.
   *
   * @param m the m at which the claim is refuted, or else the greatest up to which it is proven
   */
  private record Count(int m, @Nullable TValue refutation) {}

  static Finding.Draft test(CheckContext context, Claims claims) {
    Claims.Net claim = claims.net().orElseThrow(ClaimChecks::unclaimed);
    int base = claim.base();
    if (!Primes.isPrime(base)) {
      return Finding.skipped(
          "Only nets in a prime base can be counted, and " + base + " is not prime.");
    }
    int top = TValues.digits(base, context.sample().size());
    if (claim.t() >= top) {
      return Finding.notApplicable(
          format(
              "A claim of t = %d says nothing until N = %d^%d, which is beyond the sample.",
              claim.t(), base, claim.t() + 1));
    }
    Count count = countBoxes(context, claim, top);
    if (count.refutation() != null) {
      return refuted(claim, count.m(), count.refutation());
    }
    return count.m() > claim.t()
        ? Finding.pass(
            format(
                "Every elementary box holds its share for t = %d, at each N up to %d^%d.",
                claim.t(), base, count.m()))
        : Finding.skipped(
            "Counting every elementary box is beyond this battery's budget, and those counted hold their share.");
  }

  private static Count countBoxes(CheckContext context, Claims.Net claim, int top) {
    int proven = claim.t();
    boolean exact = true;
    for (int m = claim.t() + 1; m <= top; m++) {
      int size = (int) TValues.size(claim.base(), m);
      double[][] points =
          context.sets().kind() == AvailableSizes.Kind.SIZED
              ? context.sets().points(size, context.dimension())
              : context.sample().points(size, context.dimension());
      CellCounts counts = CellCounts.of(points, claim.base());
      if (!counts.resolved()) {
        break;
      }
      // A whole net may be beyond the budget, while one pair with too large a t refutes it too.
      for (int width : new int[] {Math.min(2, context.dimension()), context.dimension()}) {
        TValue value =
            counts.tValue(TValues.firstAxes(width), SECONDS.in(context), context.runner());
        if (value.lower() > claim.t()) {
          return new Count(m, value);
        }
        exact &= value.t() <= claim.t();
      }
      proven = exact ? m : proven;
    }
    return new Count(proven, null);
  }

  private static Finding.Draft refuted(Claims.Net claim, int m, TValue value) {
    Finding.Draft draft =
        Finding.fail(
                format(
                    "The generator claims t = %d in base %d, and its first %d^%d points have t %s %d.",
                    claim.t(),
                    claim.base(),
                    claim.base(),
                    m,
                    value.exact() ? "=" : "≥",
                    value.lower()))
            .measured("t = " + value.lower(), "at most " + claim.t())
            .symptom(new Refuted(claim, m));
    value
        .witness()
        .ifPresent(
            box -> draft.witness(witness(box)).symptomInProjection(dividedAxes(box).toArray()));
    return draft;
  }

  private static IntStream dividedAxes(Box box) {
    return IntStream.range(0, box.lower().length).filter(j -> box.upper()[j] - box.lower()[j] < 1);
  }

  private static String witness(Box box) {
    List<String> sides =
        dividedAxes(box)
            .mapToObj(
                j ->
                    format(
                        "[%s, %s) in dimension %d",
                        number(box.lower()[j], 6), number(box.upper()[j], 6), j + 1))
            .toList();
    return format(
        "The box %s holds %s and should hold %s.",
        String.join(" by ", sides), count(box.count(), "point"), number(box.expected(), 6));
  }
}
