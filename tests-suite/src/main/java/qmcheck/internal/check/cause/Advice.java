package qmcheck.internal.check.cause;

import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Structure;

/** What to do about a weak projection, for each kind of construction. */
public final class Advice {
  private static final String AVOID =
      "Use more points, or put the variables that interact on other dimensions.";

  private Advice() {}

  public static String forWeakProjection(Structure recognised) {
    Structure structure = recognised.underlying();
    if (structure instanceof Structure.Lattice) {
      return "Use a generating vector that was searched for this N and dimension, or put the variables that interact on other dimensions.";
    }
    if (structure instanceof Structure.Kronecker) {
      return "Choose other steps for these dimensions, or put the variables that interact on others.";
    }
    return structure instanceof Structure.None
        ? "Look at how the generator computes these dimensions."
        : AVOID;
  }

  /** The pairs of a base-2 net have higher t-values than those of the Joe–Kuo D6 table. */
  public static String forHighTValues(Structure structure) {
    KnownConstruction construction =
        structure instanceof Structure.Net net ? net.construction() : null;
    if (construction == null || construction.family() == KnownConstruction.Family.UNKNOWN) {
      return AVOID + " A net that was built for another criterion can have such pairs by design.";
    }
    return construction.family() == KnownConstruction.Family.SOBOL
        ? "Use the Joe–Kuo D6 table, or mend this one with qmcheck repair."
        : AVOID + " Such pairs are inherent in the construction.";
  }
}
