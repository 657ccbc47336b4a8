package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.PrimeBases;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.source.Sample;

/**
 * A Halton sequence's bases are coprime and free of typing errors, and a Faure sequence's base is
 * at least its dimension.
 */
public final class CoprimeBasesCheck extends BuiltInCheck {

  /** A list that leaves out a few primes moves its later bases by this many places at most. */
  private static final int MOST_PRIMES_LEFT_OUT = 3;

  /** Shorter numbers are one keystroke apart by chance too often. */
  private static final int FEWEST_TYPED_DIGITS = 3;

  /** Two Halton axes whose bases have a common factor. */
  public record SharedFactor(int first, int second) implements Symptom {}

  /** A Faure sequence with more axes than its base. */
  public record RepeatedMatrices(int base) implements Symptom {}

  /** A few bases that are one keystroke away from the run of primes that the others follow. */
  public record OddBases(int[] bases, PrimeBases primes) implements Symptom {}

  public CoprimeBasesCheck() {
    super(
        Declaration.of(
                "structure.bases",
                "Halton and Faure bases",
                Aspect.AXES,
                "Reads the base of each dimension from the points. Halton's bases must have no common factor, and Faure's base must be at least the dimension.")
            .fails("Two Halton bases have a common factor.")
            .fails("A Faure base is less than the dimension.")
            .warns(
                "Of eight or more Halton bases, at most an eighth break a run of primes, each by a typing error: one digit, or two neighbours swapped.")
            .threshold(
                "Digits of a prime that can be mistyped",
                FEWEST_TYPED_DIGITS,
                "Shorter numbers are one keystroke apart by chance too often")
            .needs(Need.RECOGNITION)
            .reports(SharedFactor.class, RepeatedMatrices.class, OddBases.class)
            .cannotSee("Bases too large for the sample to show. Any coprime bases pass.")
            .mend("Give every dimension a prime of its own."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample();
    Structure structure = context.structure().underlying();
    if (structure.construction().family() == KnownConstruction.Family.FAURE) {
      return faure(structure.netBase(), context.recognition(), sample);
    }
    int[] bases = structure.radicalBases();
    if (bases.length == 0) {
      return Finding.notApplicable("The points are not a Halton, Hammersley or Faure sequence.");
    }
    // Stratification at one level alone can be luck, so a nested base is certain only with several.
    int certain =
        structure.nested()
            ? (int) Math.sqrt(Math.min(512.0, sample.size() / 8.0))
            : Integer.MAX_VALUE;
    SharedFactor shared =
        firstSharedFactor(Arrays.stream(bases).map(base -> base <= certain ? base : 0).toArray());
    if (shared != null) {
      return commonFactor(
          structure, shared, PairPicture.of(sample, shared.first(), shared.second()));
    }
    PrimeBases primes = PrimeBases.of(bases);
    if (primes.outliers().length > 0 && primes.mostlyRegular() && areMistyped(bases, primes)) {
      return wrongBase(bases, primes);
    }
    return Finding.pass(
        format("No two of the %s found have a common factor.", count(primes.known(), "base")));
  }

  /** Axis j has the power P^j of Pascal's matrix, and P^b is the identity modulo b. */
  private static Finding.Draft faure(int base, Recognition recognition, Sample sample) {
    int[] repeated =
        IntStream.range(base, sample.dimension())
            .filter(
                j ->
                    recognition.axes().get(j).isPresent()
                        && recognition.axes().get(j - base).isPresent())
            .toArray();
    if (repeated.length == 0) {
      return Finding.pass(
          format("In base %d, every axis of the Faure sequence has a matrix of its own.", base));
    }
    PairPicture picture = PairPicture.of(sample, repeated[0] - base, repeated[0]);
    return Finding.fail(
            format(
                "Dimension %d repeats dimension %d: the Faure base %d is less than the %d dimensions.",
                repeated[0] + 1, repeated[0] - base + 1, base, sample.dimension()))
        .witness(picture.witness())
        .symptom(new RepeatedMatrices(base))
        .show(picture.scatter())
        .spoils(repeated);
  }

  private static @Nullable SharedFactor firstSharedFactor(int[] bases) {
    Map<Integer, Integer> axisOfPrime = new HashMap<>();
    for (int axis = 0; axis < bases.length; axis++) {
      for (int prime : bases[axis] == 0 ? List.<Integer>of() : Primes.primeFactors(bases[axis])) {
        Integer earlier = axisOfPrime.putIfAbsent(prime, axis);
        if (earlier != null && earlier != axis) {
          return new SharedFactor(earlier, axis);
        }
      }
    }
    return null;
  }

  /**
   * Any coprime bases are sound, so an odd one is blamed only if it is a slip of the keys away from
   * the prime that belongs there, and is not a nearby prime that a swap or a gap put there.
   */
  private static boolean areMistyped(int[] bases, PrimeBases primes) {
    int greatest = primes.expected(bases.length - 1 + MOST_PRIMES_LEFT_OUT);
    return Arrays.stream(primes.outliers())
        .allMatch(
            j ->
                (bases[j] < primes.expected(0) || bases[j] > greatest || !Primes.isPrime(bases[j]))
                    && oneSlipApart(
                        Integer.toString(primes.expected(j)), Integer.toString(bases[j])));
  }

  /** Returns whether one digit was changed, added or dropped, or two neighbours were swapped. */
  private static boolean oneSlipApart(String meant, String typed) {
    int at = Arrays.mismatch(meant.toCharArray(), typed.toCharArray());
    String a = meant.substring(at);
    String b = typed.substring(at);
    boolean swapped = a.length() > 1 && b.equals(a.substring(1, 2) + a.charAt(0) + a.substring(2));
    return meant.length() >= FEWEST_TYPED_DIGITS
        && (swapped || tail(a).equals(tail(b)) || tail(a).equals(b) || a.equals(tail(b)));
  }

  private static String tail(String digits) {
    return digits.isEmpty() ? digits : digits.substring(1);
  }

  private static Finding.Draft commonFactor(
      Structure structure, SharedFactor pair, PairPicture picture) {
    int a = structure.radicalBases()[pair.first()];
    int b = structure.radicalBases()[pair.second()];
    Finding.Draft draft =
        Finding.fail(
                format(
                    "The Halton bases %d and %d of %s have the common factor %d.",
                    a, b, picture.name(), ArithmeticUtils.gcd(a, b)))
            .symptom(pair);
    if (a == b && structure.delay(pair.first(), pair.second()) == 0) {
      // A copy of an axis has its base.
      draft.symptomIn(pair.second());
    }
    return draft
        .witness(picture.witness())
        .show(picture.scatter())
        .spoils(pair.first(), pair.second());
  }

  private static Finding.Draft wrongBase(int[] bases, PrimeBases primes) {
    int axis = primes.outliers()[0];
    return Finding.warn(
            format(
                "Dimension %d has the Halton base %d, where the run of primes has %d.",
                axis + 1, bases[axis], primes.expected(axis)))
        .measured(
            count(primes.outliers().length, "such base") + ", in " + dimensions(primes.outliers()),
            "none")
        .witness(
            format(
                "The last digit of the index moves dimension %d by multiples of 1/%d.",
                axis + 1, bases[axis]))
        .symptom(new OddBases(bases, primes));
  }
}
