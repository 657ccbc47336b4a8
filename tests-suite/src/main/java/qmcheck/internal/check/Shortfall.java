package qmcheck.internal.check;

import qmcheck.internal.result.Ratio;

/** Words for a ratio to random points that should have been far below 1. */
public final class Shortfall {
  /** On the coarsest grids in use, chance moves χ² by up to this factor. */
  private static final double CHI_SQUARE_SPREAD = 2;

  private Shortfall() {}

  /** Returns the words that go before "random", such as "no better than". */
  public static String words(Ratio ratio) {
    return switch (ratio.standing()) {
      case LIKE -> "no better than";
      case BETTER -> "only a little " + ratio.words();
      default -> ratio.words();
    };
  }

  /** Returns one draw's χ² over that of random points, with its interval. */
  public static Ratio ofChiSquare(double ratio) {
    return Ratio.within(ratio, CHI_SQUARE_SPREAD);
  }
}
