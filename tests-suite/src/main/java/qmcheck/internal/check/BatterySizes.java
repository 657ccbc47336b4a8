package qmcheck.internal.check;

import java.util.List;

/**
 * The three scales of a battery, with the sizes that are shared or are no single number. The others
 * are each a {@link Size} of their check.
 */
public enum BatterySizes {
  QUICK,
  STANDARD,
  THOROUGH;

  /** The dimension and the number of points of one set. */
  public record SetSize(int dimension, int size) {}

  /** The sample that most checks share: a power of two that fits in memory. */
  public int sample(int dimension) {
    int coordinates = pick(1 << 23, 1 << 25, 1 << 26);
    return Math.min(
        pick(1 << 14, 1 << 16, 1 << 18),
        Math.max(64, Integer.highestOneBit(coordinates / dimension)));
  }

  /** Whether every built-in integrand is used, or a representative few. */
  public boolean allIntegrands() {
    return pick(false, false, true);
  }

  /** The sets on which the Koksma–Hlawka bound is evaluated. */
  public List<SetSize> koksmaHlawkaSets() {
    return pick(
        List.of(new SetSize(2, 1024), new SetSize(5, 64)),
        List.of(new SetSize(2, 4096), new SetSize(5, 128)),
        List.of(
            new SetSize(1, 16_384),
            new SetSize(2, 16_384),
            new SetSize(3, 1024),
            new SetSize(5, 128),
            new SetSize(8, 4096)));
  }

  /** The points on which the key figures and the spurious variance are quoted. */
  public int figurePoints(int dimension) {
    return dimension > 256 ? 1024 : pick(1024, 4096, 4096);
  }

  /**
   * The dimensions that are timed besides the run's own: those of Morokoff and Caflisch's table.
   */
  public List<Integer> timedDimensions() {
    return pick(List.of(), List.of(), List.of(5, 10, 20, 40));
  }

  private <T> T pick(T quick, T standard, T thorough) {
    return switch (this) {
      case QUICK -> quick;
      case STANDARD -> standard;
      case THOROUGH -> thorough;
    };
  }
}
