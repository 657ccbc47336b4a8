package qmcheck.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.parallel.ParallelRunner;

class ReferenceDiscrepanciesTest {
  private static final Map<ReferenceDiscrepancies.Key, L2Value> STORED =
      ReferenceDiscrepancies.load();

  @Test
  void everyStoredValueThatIsCheapToComputeIsRight() {
    List<ReferenceDiscrepancies.Key> cheap =
        STORED.keySet().stream()
            .filter(key -> (double) key.size() * key.size() * key.dimension() <= 0x1p25)
            .toList();

    assertThat(cheap)
        .hasSizeGreaterThan(70)
        .allSatisfy(
            key -> {
              L2Value fresh =
                  L2Discrepancy.of(
                      key.metric(),
                      ReferenceSobol.sobol(key.size(), key.dimension()),
                      ParallelRunner.SERIAL);
              assertThat(STORED.get(key).log10()).isCloseTo(fresh.log10(), within(1e-7));
              assertThat(STORED.get(key).log10Ratio()).isCloseTo(fresh.log10Ratio(), within(1e-7));
            });
  }

  @Test
  void largerOnesMatchIndependentValues() {
    assertThat(STORED.get(new ReferenceDiscrepancies.Key(L2Metric.STAR, 16, 4096)).value())
        .isCloseTo(2.484331997e-4, within(1e-13));
    assertThat(STORED.get(new ReferenceDiscrepancies.Key(L2Metric.UNANCHORED, 8, 4096)).value())
        .isCloseTo(9.923511472e-6, within(1e-15));
  }
}
