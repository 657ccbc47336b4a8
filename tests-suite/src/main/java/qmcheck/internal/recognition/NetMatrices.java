package qmcheck.internal.recognition;

import java.util.OptionalInt;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.source.SampledSource;

/**
 * The matrices of a recognised net: those that the generator declares, if they reach further and
 * the points bear them out, and otherwise those recovered from the points.
 *
 * @param reliableM the greatest m for which they give true t-values
 */
public record NetMatrices(GeneratingMatrices matrices, int reliableM, Origin origin) {
  /** Where the matrices come from. */
  public enum Origin {
    RECOVERED,
    DECLARED,
    /** Recovered, because the points contradict the declared ones. */
    CONTRADICTED
  }

  public static NetMatrices of(SampledSource source, LinearNet net) {
    GeneratingMatrices declared =
        source.guarded().generatingMatrices(source.dimension(), source.seed()).orElse(null);
    if (declared == null || declared.columns() <= net.reliableM()) {
      return new NetMatrices(net.matrices(), net.reliableM(), Origin.RECOVERED);
    }
    return firstDisagreement(declared, net).isEmpty()
        ? new NetMatrices(declared, declared.columns(), Origin.DECLARED)
        : new NetMatrices(net.matrices(), net.reliableM(), Origin.CONTRADICTED);
  }

  /** Returns the least m at which declared matrices give another set of b^m points than the net. */
  public static OptionalInt firstDisagreement(GeneratingMatrices declared, LinearNet net) {
    GeneratingMatrices recovered = net.matrices();
    if (declared.base() != recovered.base() || declared.dimension() < recovered.dimension()) {
      return OptionalInt.of(1);
    }

    int rows = Math.max(1, net.digits() - BinaryConstructions.UNSURE_ROWS);
    int columns = Math.min(declared.columns(), Math.min(recovered.columns(), rows));
    return new MatrixComparison(declared, recovered, columns, rows).firstDifferentM();
  }
}
