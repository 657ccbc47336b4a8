package qmcheck.internal.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * L2 discrepancies of the built-in Sobol' sequence. Those of the usual dimensions at powers of two
 * are stored, since computing them would double the time of a run.
 */
public final class ReferenceDiscrepancies {
  static final String RESOURCE = "sobol-l2.txt";

  private static final Map<Key, L2Value> STORED = load();

  record Key(L2Metric metric, int dimension, int size) {}

  private ReferenceDiscrepancies() {}

  /** Returns the discrepancy of the first points, for each of the increasing sizes. */
  public static List<L2Value> at(
      L2Metric metric, int dimension, int[] sizes, ParallelRunner runner) {
    List<L2Value> stored =
        Arrays.stream(sizes)
            .mapToObj(size -> STORED.get(new Key(metric, dimension, size)))
            .filter(Objects::nonNull)
            .toList();
    return stored.size() == sizes.length ? stored : compute(metric, dimension, sizes, runner);
  }

  static List<L2Value> compute(L2Metric metric, int dimension, int[] sizes, ParallelRunner runner) {
    return L2Discrepancy.at(
        metric, ReferenceSobol.sobol(sizes[sizes.length - 1], dimension), sizes, runner);
  }

  static Map<Key, L2Value> load() {
    Map<Key, L2Value> values = new LinkedHashMap<>();
    try (InputStream in =
        Objects.requireNonNull(ReferenceDiscrepancies.class.getResourceAsStream(RESOURCE))) {
      for (String line :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList()) {
        String[] cells = line.split(" ", -1);
        double[] v = Arrays.stream(cells).skip(3).mapToDouble(Double::parseDouble).toArray();
        values.put(
            new Key(
                L2Metric.valueOf(cells[0]), Integer.parseInt(cells[1]), Integer.parseInt(cells[2])),
            new L2Value(v[0], v[1], v[2], v[3], v[4]));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }
}
