package qmcheck.internal.check;

import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;

/**
 * The numbers of points at which a source is measured: the powers of its base, and of 2 if it has
 * none. Between them a net is uneven by construction. A finite set has the sizes that it offers.
 */
public final class SuitedSizes {
  /** A power may exceed the size wanted by this factor, which admits 17³ and 67² for 4,096. */
  private static final double MOST_EXCESS = 1.5;

  /** Where the power falls short by more than this factor, several whole blocks are taken. */
  private static final int MOST_SHORTFALL = 4;

  private static final int SMALLEST = 16;

  private SuitedSizes() {}

  /** Returns the size near the one wanted that suits the source. */
  public static int near(CheckContext context, int wanted) {
    return context.sets().kind() == AvailableSizes.Kind.SEQUENCE
        ? near(base(context), wanted, context.sample().size())
        : context.sets().size(wanted);
  }

  /** Returns the sizes for a curve that ends at {@link #near}. */
  public static int[] upTo(CheckContext context, int wanted) {
    return context.sets().kind() == AvailableSizes.Kind.SEQUENCE
        ? powers(base(context), near(context, wanted))
        : context.sets().sizes(wanted);
  }

  static int near(int base, int wanted, int available) {
    long most = Math.min(available, (long) (MOST_EXCESS * wanted));
    int power = (int) TValues.size(base, TValues.digits(base, most));
    int size = Math.min(wanted, available);
    return (long) MOST_SHORTFALL * power >= size ? power : size / power * power;
  }

  /** Returns the powers of the base from 16 on that are below a size, and then that size. */
  static int[] powers(int base, int largest) {
    IntStream powers =
        IntStream.rangeClosed(0, TValues.digits(base, largest))
            .map(m -> (int) TValues.size(base, m))
            .filter(n -> n >= SMALLEST && n < largest);
    return IntStream.concat(powers, IntStream.of(largest)).toArray();
  }

  private static int base(CheckContext context) {
    return Math.max(2, context.recognition().netBase());
  }
}
