package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.diagnosis.Cause;

final class LeadingZerosNotPermuted extends Cause {
  LeadingZerosNotPermuted() {
    super(
        "leading-zeros-not-permuted",
        "leading zeros that are not permuted",
        "The loop over the digits stops at the last that is not 0, although the permutation moves 0. Named if one new leading digit of the index leaves the value unchanged, and only directly above the last.",
        "Permute every digit, the leading zeros too, or keep 0 fixed.");
    explains(
        DuplicatesCheck.RepeatedValue.class,
        (repeat, context) ->
            repeat
                .likelyBases(context)
                .filter(base -> someDigitVanishes(repeat, base))
                .mapToObj(
                    base ->
                        because(
                            "The digit permutation in base %d moves 0, and is not applied to the leading zeros of the index.",
                            base))
                .findFirst());
  }

  /**
   * The digit that maps to 0 adds nothing as a new leading digit. The start may be index 0 or 1.
   */
  private static boolean someDigitVanishes(DuplicatesCheck.RepeatedValue repeat, int b) {
    for (int digit = 1; digit < b && Math.pow(b, 3) <= repeat.values().length; digit++) {
      for (int skip = 0; skip < 2; skip++) {
        if (repeat.equalAtLag(1 - skip, b - skip, 1, digit * b)
            && repeat.equalAtLag(b - skip, b * b - skip, 1, digit * b * b)
            && !repeat.equalAtLag(1 - skip, b - skip, 1, digit * b * b)) {
          return true;
        }
      }
    }
    return false;
  }
}
