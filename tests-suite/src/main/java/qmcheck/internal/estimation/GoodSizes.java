package qmcheck.internal.estimation;

import java.util.ArrayList;
import java.util.List;

/**
 * The sizes that suit a construction: the powers of its base or, where those lie far apart, whole
 * multiples of one. The size that a user asks for is rounded to the nearest, either way. The
 * battery's SuitedSizes has a cost to keep, and so mostly rounds down.
 *
 * @param base 0 if any size will do
 */
record GoodSizes(int base) {
  /** The rate is fitted over this factor in N: the smaller sizes say little of the larger ones. */
  private static final int SPAN = 64;

  /** A power further than this factor from the size wanted gives way to a multiple. */
  private static final int FARTHEST = 4;

  /** Returns increasing sizes for a curve, which end at the one nearest to the size wanted. */
  List<Long> upTo(long wanted, long limit) {
    boolean any = base == 0 || base > wanted;
    long top = any ? wanted : nearest(wanted, limit);
    List<Long> sizes = new ArrayList<>(List.of(top));
    for (long size = any ? top / 2 : (long) powerUpTo(top - 1.0);
        size > 1 && (size >= top / SPAN || sizes.size() < 2);
        size /= any ? 2 : base) {
      sizes.add(0, size);
    }
    return sizes;
  }

  /** Returns the least good size from the given one up. */
  double atLeast(double size) {
    double below = base == 0 ? 1 : powerUpTo(size);
    return base > 0 && below < size && below * base <= FARTHEST * size
        ? below * base
        : Math.ceil(size / below) * below;
  }

  /** The next power is taken if it is nearer in ratio, and costs at most twice what was asked. */
  private long nearest(long wanted, long limit) {
    long below = (long) powerUpTo((double) wanted);
    double above = (double) below * base;
    if (above <= Math.min(limit, 2 * wanted)
        && above / (double) wanted < (double) wanted / (double) below) {
      return (long) above;
    }
    return FARTHEST * below >= wanted ? below : wanted / below * below;
  }

  private double powerUpTo(double size) {
    double power = 1;
    while (power * base <= size && power < Double.MAX_VALUE) {
      power *= base;
    }
    return power;
  }
}
