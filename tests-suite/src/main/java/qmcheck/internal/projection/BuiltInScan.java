package qmcheck.internal.projection;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.measure.net.PairSummary;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.sobol.JoeKuo;

/**
 * The scan of all pairs of the built-in Joe–Kuo table, which is stored because it takes longer than
 * anything else that the gate does. The test class {@code BuiltInScanWriter} regenerates it.
 */
public final class BuiltInScan {

  static final String RESOURCE = "new-joe-kuo-6.pairs.gz";

  /** Below this, scanning the first dimensions is quicker than taking the others out. */
  public static final int WORTH_LOADING = 15_000;

  private BuiltInScan() {}

  /** Returns the scan of the table's first dimensions, at m up to 31. */
  public static NetPairScan first(int dimension, ParallelRunner runner) {
    if (dimension < WORTH_LOADING) {
      return NetPairScan.of(
          JoeKuo.table().matrices(dimension), dimension, JoeKuoCriterion.MAX_M, runner);
    }
    NetPairScan whole = load();
    return dimension >= whole.dimension()
        ? whole
        : whole.rescan(whole.matrices(), dimension, whole.maxM(), runner);
  }

  private static NetPairScan load() {
    InputStream stored = Objects.requireNonNull(BuiltInScan.class.getResourceAsStream(RESOURCE));
    try (InputStream in = new GZIPInputStream(stored)) {
      GeneratingMatrices matrices = JoeKuo.table().matrices(JoeKuo.DIMENSIONS);
      PairTValues pairs = PairTValues.of(matrices, JoeKuoCriterion.MAX_M);
      DataInputStream data = new DataInputStream(new ByteArrayInputStream(in.readAllBytes()));
      return new NetPairScan(matrices, pairs, PairSummary.read(data, pairs));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
