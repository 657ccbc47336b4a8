package qmcheck.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;

/** Rewrites the stored values. It runs only by name; docs/performance.md has the command. */
class RegenerateReferenceDiscrepancies {
  private final List<String> lines = new ArrayList<>();

  @Test
  void regenerate() throws IOException {
    lines.add("# metric dimension size value log10 ratioToRandom log10Ratio relativeError");
    for (int dimension : new int[] {2, 8, 16, 32}) {
      int size = (int) Math.sqrt(BatterySizes.STANDARD.curveOperations() / Math.max(32, dimension));
      add(L2Metric.UNANCHORED, dimension, size);
      add(L2Metric.STAR, dimension, size);
    }
    for (int dimension : new int[] {2, 4, 8}) {
      add(L2Metric.WRAP_AROUND, dimension, 1 << 14);
    }
    Path folder = Path.of("src/main/resources/qmcheck/internal/check");
    assertThat(Files.write(folder.resolve(ReferenceDiscrepancies.RESOURCE), lines))
        .isNotEmptyFile();
  }

  private void add(L2Metric metric, int dimension, int limit) {
    int[] sizes = IntStream.iterate(16, size -> size <= limit, size -> 2 * size).toArray();
    List<L2Value> values =
        ReferenceDiscrepancies.compute(metric, dimension, sizes, ParallelRunner.allCores());
    for (int i = 0; i < sizes.length; i++) {
      L2Value v = values.get(i);
      lines.add(
          Stream.of(
                  metric,
                  dimension,
                  sizes[i],
                  v.value(),
                  v.log10(),
                  v.ratioToRandom(),
                  v.log10Ratio(),
                  v.relativeError())
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
    }
  }
}
