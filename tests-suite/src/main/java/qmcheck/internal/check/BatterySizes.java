package qmcheck.internal.check;

import java.util.List;
import qmcheck.internal.sobol.JoeKuo;

/** Every size in which the batteries differ. None depends on the clock. */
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

  /** How far a source that can seek is also stepped. */
  public long stepsBesideSeek() {
    return pick(1L << 20, 1L << 20, 1L << 26);
  }

  /** How far a source that cannot seek is stepped. */
  public long stepsWithoutSeek() {
    return pick(1L << 20, 1L << 24, 1L << 28);
  }

  /** The nominal seconds for counting boxes against a claimed t. */
  public double netClaimSeconds() {
    return pick(0.1, 0.5, 10.0);
  }

  /** The axes whose pairs get a t-value one at a time. */
  public int countedPairAxes() {
    return pick(32, 64, 256);
  }

  /** The points that are counted in cells for those t-values. */
  public int countedPairPoints() {
    return pick(1 << 12, 1 << 14, 1 << 16);
  }

  /** The axes whose pairs get their t-values from base-2 matrices. */
  public int matrixPairAxes() {
    return pick(2048, JoeKuo.DIMENSIONS, JoeKuo.DIMENSIONS);
  }

  /** The nominal seconds for T_N of all pairs. */
  public double pairDiscrepancySeconds() {
    return pick(4.0, 40.0, 400.0);
  }

  /** The greatest N for T_N of pairs. */
  public int pairDiscrepancyPoints() {
    return pick(4096, 16_384, 65_536);
  }

  /** The axes whose triples are scanned. */
  public int tripleAxes() {
    return pick(32, 64, 128);
  }

  /** The greatest N for the L2 curves in up to eight dimensions. */
  public int curvePoints() {
    return pick(1 << 12, 1 << 14, 1 << 16);
  }

  /** The bound on s·N² for the L2 curves in all dimensions, which decide nothing. */
  public double wideCurveOperations() {
    return pick(0x1p25, 0x1p27, 0x1p41);
  }

  /** The greatest N for D* in one and two dimensions. */
  public int starPoints() {
    return pick(1 << 12, 1 << 14, 1 << 16);
  }

  /** The greatest dimension of an exact D*. */
  public int starAxes() {
    return pick(4, 5, 6);
  }

  /** The seeds for bias and independence. */
  public int replicates() {
    return pick(256, 1024, 8192);
  }

  /** The same, where each seed starts a process. */
  public int costlyReplicates() {
    return pick(24, 64, 256);
  }

  /** The greatest N for the variance over seeds. */
  public int variancePoints() {
    return pick(1 << 12, 1 << 14, 1 << 16);
  }

  /** The seeds for that variance. */
  public int varianceReplicates() {
    return pick(16, 32, 128);
  }

  /** The coordinates in each replicate that checks a plugin's stated integral. */
  public int crossCheckCoordinates() {
    return pick(1 << 18, 1 << 18, 1 << 21);
  }

  /** The points on which integrands and simulations are judged. */
  public int integrandPoints() {
    return pick(1 << 14, 1 << 14, 1 << 18);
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

  /** The seeds that show the flip bits of a nested scramble. */
  public int scrambleSeeds() {
    return pick(320, 1024, 4096);
  }

  /** The seeds whose confidence intervals are counted. */
  public int coverageSeeds() {
    return pick(512, 2048, 8192);
  }

  /** The seeds over which a power spectrum is averaged. */
  public int spectrumSeeds() {
    return pick(8, 32, 128);
  }

  /**
   * The dimensions that are timed besides the run's own: those of Morokoff and Caflisch's table.
   */
  public List<Integer> timedDimensions() {
    return pick(List.of(), List.of(), List.of(5, 10, 20, 40));
  }

  /** The most blocks that are timed in each dimension. */
  public int timedBlocks() {
    return pick(500, 2000, 10_000);
  }

  private <T> T pick(T quick, T standard, T thorough) {
    return switch (this) {
      case QUICK -> quick;
      case STANDARD -> standard;
      case THOROUGH -> thorough;
    };
  }
}
