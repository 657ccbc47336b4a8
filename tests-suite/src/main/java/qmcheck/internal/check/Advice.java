package qmcheck.internal.check;

import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Structure;

/** What to do about a weak projection, for each kind of construction. */
public final class Advice {
  private static final String AVOID =
      "Use more points, or put the variables that interact on other dimensions.";

  private Advice() {}

  public static String forWeakProjection(Recognition recognition) {
    Structure structure = recognition.structure().underlying();
    if (structure.latticeVector().isPresent()) {
      return "Use a generating vector that was searched for this N and dimension, or put the variables that interact on other dimensions.";
    }
    if (structure.hasFreeSteps()) {
      return "Choose other steps for these dimensions, or put the variables that interact on others.";
    }
    return recognition.recognised()
        ? AVOID
        : "Look at how the generator computes these dimensions.";
  }

  /** The pairs of a base-2 net have higher t-values than those of the Joe–Kuo D6 table. */
  public static String forHighTValues(Structure structure) {
    return switch (structure.construction().family()) {
      case UNKNOWN ->
          AVOID + " A net that was built for another criterion can have such pairs by design.";
      case SOBOL -> "Use the Joe–Kuo D6 table, or mend this one with qmcheck repair.";
      case FAURE, NIEDERREITER -> AVOID + " Such pairs are inherent in the construction.";
    };
  }
}
