package qmcheck.generators;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * A way to turn one point set into independent, unbiased replicates, one for each seed.
 *
 * <p>The three digit randomizations work in the base of the source where it has one, and in base 2
 * otherwise. They map elementary intervals onto one another, so a (t, m, s)-net stays one.
 */
public enum Randomization {
  /** Adds one random digit, modulo the base, to each digit position of each axis. */
  DIGITAL_SHIFT("digital-shift"),
  /** Multiplies the digits by a random lower triangular matrix and shifts them (Matoušek 1998). */
  LINEAR_MATRIX_SCRAMBLE("lms"),
  /** Permutes each digit at random, independently for each value of those before it (Owen 1995). */
  OWEN("owen"),
  /** Adds one random point modulo 1 (Cranley and Patterson 1976). A lattice stays a lattice. */
  SHIFT("shift"),
  /**
   * Shifts modulo 1, and then folds each axis by x → 1 − |2x − 1| (Hickernell 2002). A lattice then
   * integrates a smooth function as well as it does a periodic one.
   */
  TENT("tent");

  private final String word;

  Randomization(String word) {
    this.word = word;
  }

  /** Returns the word that selects this randomization on the command line. */
  public String word() {
    return word;
  }

  /**
   * Returns the randomization that a command-line word selects.
   *
   * @throws InputException if there is none
   */
  public static Randomization of(String word) {
    for (Randomization randomization : values()) {
      if (randomization.word.equalsIgnoreCase(word)) {
        return randomization;
      }
    }
    throw new InputException(
        "There is no randomization '"
            + word
            + "'. Choose from "
            + Arrays.stream(values()).map(Randomization::word).collect(Collectors.joining(", "))
            + ".");
  }
}
