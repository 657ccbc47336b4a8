package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;

class PropertyATest {

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 2", "1, 3", "2, 1", "2, 2", "2, 3"})
  void holdsExactlyWhereEachCubeGetsOnePoint(int digits, int seed) {
    int dimension = 14 / digits;
    GateInput table = Tables.random(dimension, seed);
    GeneratingMatrices matrices = table.matrices();

    PropertyA property = PropertyA.of(table, digits);

    for (int d = 1; d <= dimension; d++) {
      BitSet cubes = new BitSet();
      for (int n = 0; n < 1 << (digits * d); n++) {
        int cube = 0;
        for (int axis = 0; axis < d; axis++) {
          cube = cube << digits | (int) Math.scalb(Tables.coordinate(matrices, axis, n), digits);
        }
        cubes.set(cube);
      }
      assertThat(property.holds().get(d))
          .as("d = %d", d)
          .isEqualTo(cubes.cardinality() == 1 << (digits * d));
    }
  }

  /** Joe and Kuo (2008) built their table to have it up to dimension 1,111. */
  @Test
  void theBuiltInTableHasItAsFarAsItsAuthorsSay() {
    PropertyA property = PropertyA.of(GateInput.Table.BUILT_IN, 1);

    assertThat(property.holdsUpTo()).isBetween(1_111, 1_130);
    assertThat(property.tested()).isEqualTo(4_096);
  }

  @Test
  void matricesAreTestedAsFarAsTheirColumnsReachAndTheReportSaysSo() {
    GeneratingMatrices matrices = GateInput.Table.BUILT_IN.matrices(30, 10);
    GateInput net = new GateInput.Net("net", "", matrices, 64, List.of());

    assertThat(
            Tables.finding(Tables.gate(net, GateInput.Table.BUILT_IN), GateCheck.PROPERTY_A)
                .summary())
        .startsWith("Property A holds as far as it could be tested, which is dimension 10.");
  }
}
