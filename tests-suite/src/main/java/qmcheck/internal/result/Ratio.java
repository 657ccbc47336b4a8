package qmcheck.internal.result;

/**
 * A measured error, discrepancy or variance over that of a reference, so that lower is better, with
 * its 95% interval. Every comparison in a sentence takes its words from here.
 */
public record Ratio(double value, double low, double high) {
  /** A smaller factor changes the points needed by a fifth at most, which decides no choice. */
  private static final double NOTABLE = 1.1;

  /** Random points need about ten times as many to make up this factor in the error. */
  private static final double FAR = 3;

  /** How the subject stands beside the reference, from best to worst. */
  public enum Standing {
    FAR_BETTER("far better than"),
    BETTER("better than"),
    LIKE("like"),
    WORSE("worse than"),
    FAR_WORSE("far worse than");

    private final String words;

    Standing(String words) {
      this.words = words;
    }
  }

  /** Returns a ratio with no interval. One that depends on a draw should have one. */
  public static Ratio exact(double value) {
    return new Ratio(value, value, value);
  }

  /** Returns a ratio that chance can move by a factor either way. */
  public static Ratio within(double value, double factor) {
    return new Ratio(value, value / factor, value * factor);
  }

  /** Returns what the whole interval bears out. It is "like" where it holds 1, or is no number. */
  public Standing standing() {
    if (high < 1 && value < 1 / NOTABLE) {
      return high <= 1 / FAR ? Standing.FAR_BETTER : Standing.BETTER;
    }
    if (low > 1 && value > NOTABLE) {
      return low >= FAR ? Standing.FAR_WORSE : Standing.WORSE;
    }
    return Standing.LIKE;
  }

  /** Returns the words that go before the reference's name, such as "far better than". */
  public String words() {
    return standing().words;
  }
}
