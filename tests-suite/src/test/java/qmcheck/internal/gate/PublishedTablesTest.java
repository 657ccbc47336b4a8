package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;
import static qmcheck.internal.gate.Tables.excess;
import static qmcheck.internal.gate.Tables.gate;
import static qmcheck.internal.gate.Tables.published;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;

/**
 * The calibration in docs/reference/gate.md. The expected values were computed apart from this
 * code.
 */
class PublishedTablesTest {

  @ParameterizedTest
  @CsvSource({
    "new-joe-kuo-6.21201, 0, 0, 0, PASS",
    "new-joe-kuo-7.21201, 1, 1, 1, WARN",
    "new-joe-kuo-5.21201, 2, 2, 2, WARN",
    "joe-kuo-other-4.5600, 2, 2, 2, WARN",
    "joe-kuo-2003.1111, 4, 6, 7, FAIL"
  })
  void excessOverTheBuiltInTable(String name, int at40, int at100, int at1111, Verdict verdict) {
    GateInput table = published(name);

    Result widest = gate(table.first(1_111), BUILT_IN);

    assertThat(excess(gate(table.first(40), BUILT_IN))).isEqualTo(at40);
    assertThat(excess(gate(table.first(100), BUILT_IN))).isEqualTo(at100);
    assertThat(excess(widest)).isEqualTo(at1111);
    assertThat(widest.verdict()).isEqualTo(verdict);
  }

  @Test
  void todaysTableIsALittleWorseThanItsPredecessorSomewhere() {
    assertThat(excess(gate(BUILT_IN.first(1_111), published("joe-kuo-2003.1111")))).isEqualTo(1);
  }

  /** Joe and Kuo (2003) chose its initial values for this. */
  @Test
  void theOldTableHasPropertyAThroughout() {
    assertThat(PropertyA.of(published("joe-kuo-2003.1111"), 1).holdsUpTo()).isEqualTo(1_111);
  }
}
