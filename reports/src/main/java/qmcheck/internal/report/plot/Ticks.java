package qmcheck.internal.report.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Chooses round tick values between the ends of an axis. */
final class Ticks {
  private static final double LOG10_OF_2 = StrictMath.log10(2);
  private static final int MAX_TICKS = 7;
  private static final int MIN_TICKS = 3;

  private Ticks() {}

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least the given size. */
  static double roundStep(double atLeast) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(atLeast)));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * power)
        .filter(step -> step >= atLeast * (1 - 1e-9))
        .findFirst()
        .orElse(10 * power);
  }

  static List<Tick> linear(double low, double high, boolean wholeNumbers) {
    double step = Math.max(roundStep((high - low) / MAX_TICKS), wholeNumbers ? 1 : 0);
    return multiples(step, low, high).mapToObj(Tick::linear).toList();
  }

  /** Returns powers of two, the natural sizes of most point sets, between two logarithms. */
  static List<Tick> binary(double low, double high) {
    double first = low / LOG10_OF_2;
    double last = high / LOG10_OF_2;
    int step = 1;
    while ((last - first) / step > MAX_TICKS + 2) {
      step *= 2;
    }
    return multiples(step, first, last)
        .mapToObj(
            k ->
                last < 8
                    ? new Tick(k * LOG10_OF_2, Tick.plain(Math.scalb(1.0, (int) k)))
                    : new Tick(k * LOG10_OF_2, "2", Tick.plain(k)))
        .toList();
  }

  /** Returns the coarsest of decades, 1-3, 1-2-5 and even steps that gives enough to read by. */
  static List<Tick> logarithmic(double low, double high) {
    boolean plain = low > -4 && high < 5;
    List<Tick> decades =
        multiples(Math.max(1, roundStep((high - low) / MAX_TICKS)), low, high)
            .mapToObj(exponent -> tick(1, (long) exponent, plain))
            .toList();
    if (decades.size() >= MIN_TICKS || high - low > MIN_TICKS) {
      return decades;
    }
    List<Tick> finer =
        high - low > 2 ? within(low, high, plain, 1, 3) : within(low, high, plain, 1, 2, 5);
    if (finer.size() >= MIN_TICKS) {
      return finer;
    }
    long exponent = (long) Math.floor(low);
    double from = StrictMath.pow(10, low - (double) exponent);
    double to = StrictMath.pow(10, high - (double) exponent);
    return multiples(roundStep((to - from) / MAX_TICKS), from, to)
        .mapToObj(mantissa -> tick(mantissa, exponent, plain))
        .toList();
  }

  private static List<Tick> within(double low, double high, boolean plain, int... mantissas) {
    List<Tick> ticks = new ArrayList<>();
    for (long exponent = (long) Math.floor(low); exponent <= (long) Math.ceil(high); exponent++) {
      for (int mantissa : mantissas) {
        ticks.add(tick(mantissa, exponent, plain));
      }
    }
    return ticks.stream().filter(tick -> tick.at() >= low && tick.at() <= high).toList();
  }

  private static Tick tick(double mantissa, long exponent, boolean plain) {
    Tick tick = Tick.scientific(mantissa, exponent);
    return plain
        ? new Tick(tick.at(), Tick.plain(mantissa * StrictMath.pow(10, (double) exponent)))
        : tick;
  }

  private static DoubleStream multiples(double step, double low, double high) {
    double last = Math.floor(high / step + 1e-9);
    return DoubleStream.iterate(Math.ceil(low / step - 1e-9), k -> k <= last, k -> k + 1)
        .map(k -> k * step + 0.0);
  }
}
