package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.structure.CoprimeBasesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.recognition.PrimeBases;

final class WrongBase extends Cause {
  WrongBase() {
    super(
        "wrong-base",
        "a mistyped base",
        "A list of primes has a typing error. Named if a base is one keystroke away from the prime that belongs in the run.",
        "Compute the primes with a sieve, or correct that entry. The points of that dimension then change.");
    explains(
        CoprimeBasesCheck.OddBases.class,
        (odd, context) -> Optional.of(describe(odd.bases(), odd.primes())));
  }

  private static Explanation describe(int[] bases, PrimeBases primes) {
    int axis = primes.outliers()[0];
    return because(
        "The list of bases has %d in place of %d. The other %,d bases found are successive primes.",
        bases[axis], primes.expected(axis), primes.known() - primes.outliers().length);
  }
}
