package qmcheck.internal.measurement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.projection.WindowPropertyA;

/**
 * The result of scanning the pairs, triples or windows of a subject's axes.
 *
 * @param count how many were scanned
 * @param worst the worst first
 * @param seconds the computation alone, without drawing the points
 */
public record Projections(
    long count,
    Order order,
    List<Projection> worst,
    Optional<Net> net,
    Optional<Lattice> lattice,
    Optional<WindowPropertyA> propertyAPrime,
    List<String> notes,
    double seconds) {

  /** What makes a projection bad. */
  public enum Order {
    T_VALUE,
    RATIO_TO_RANDOM,
    SPECTRAL_MERIT
  }

  /**
   * Some axes, with whichever figures apply to them.
   *
   * @param dimensions counted from 1
   */
  public record Projection(
      int[] dimensions,
      OptionalInt t,
      OptionalDouble ratioToRandom,
      Optional<SpectralTest> spectral,
      Optional<P2> p2) {}

  /**
   * What applies to a net of b^m points.
   *
   * @param histogram the number of projections with t = 0, 1, …, up to the worst that occurs
   */
  public record Net(int base, int m, String method, long[] histogram) {}

  /**
   * What applies to a lattice.
   *
   * @param p2 of all axes together, unless that is too slow
   * @param worstSpectral the pairs of least merit
   */
  public record Lattice(Optional<P2> p2, List<Projection> worstSpectral) {}
}
