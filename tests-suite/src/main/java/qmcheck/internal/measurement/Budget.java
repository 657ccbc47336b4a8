package qmcheck.internal.measurement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.result.Text;

/**
 * How much work a user allows, in seconds on one thread of a nominal machine.
 *
 * @param given what {@code --budget} says, if anything
 */
public record Budget(OptionalDouble given) {

  /** Where there is no cheaper answer to give, work is refused only past half an hour. */
  private static final double DEFAULT_LIMIT = 1800;

  private static final double HOUR = 3600;
  private static final double YEAR = 365.25 * 24 * HOUR;

  public Budget {
    if (!(given.orElse(0) >= 0)) {
      throw new InputException("--budget must be 0 seconds or more, not " + given.getAsDouble());
    }
  }

  /** Returns the seconds past which a search settles for bounds. */
  double beforeBounds() {
    return given.orElse(StarDiscrepancy.DEFAULT_BUDGET);
  }

  /** Refuses work that is estimated to take too long. */
  void require(double seconds, String what) {
    if (seconds > given.orElse(DEFAULT_LIMIT)) {
      throw new InputException(
          what + " would take " + advice(seconds) + ". Fewer points or dimensions are quicker.");
    }
  }

  /** Returns an estimate in words, with the option that allows the work. */
  static String advice(double seconds) {
    if (seconds > 1e6 * YEAR) {
      return "over a million years. No --budget will do";
    }
    BigDecimal enough =
        BigDecimal.valueOf(1.1 * seconds).round(new MathContext(2, RoundingMode.UP));
    return Text.format(
        "about %s on one thread. Allow that with --budget %s",
        duration(seconds), enough.stripTrailingZeros().toPlainString());
  }

  private static String duration(double seconds) {
    double[] lengths = {YEAR, 24 * HOUR, HOUR, 60, 1};
    String[] units = {"years", "days", "hours", "minutes", "seconds"};
    int unit = 0;
    while (unit < units.length - 1 && seconds < 1.5 * lengths[unit]) {
      unit++;
    }
    return Text.number(seconds / lengths[unit], 2) + " " + units[unit];
  }
}
