package qmcheck.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValueClassesTest {
  @Test
  void matricesAreEqualByTheirEntries() {
    GeneratingMatrices identity = GeneratingMatrices.of(2, 2, new long[][] {{2, 1}});
    GeneratingMatrices padded = GeneratingMatrices.binary(new long[][] {{1L << 63, 1L << 62}});

    assertThat(identity)
        .isEqualTo(padded)
        .hasSameHashCodeAs(padded)
        .isNotEqualTo(GeneratingMatrices.of(2, 2, new long[][] {{2, 3}}))
        .isNotEqualTo(GeneratingMatrices.of(3, 2, new long[][] {{2, 1}}))
        .hasToString("GeneratingMatrices[base=2, dimension=1, rows=64, columns=2]");
  }

  @Test
  void latticesAreEqualModuloTheirSize() {
    LatticeVector reduced = LatticeVector.of(8, 1, 3);

    assertThat(LatticeVector.of(8, 9, -5))
        .isEqualTo(reduced)
        .hasSameHashCodeAs(reduced)
        .isNotEqualTo(LatticeVector.of(16, 1, 3))
        .hasToString("LatticeVector[modulus=8, components=[1, 3]]");
  }

  @Test
  void assessmentsAreEqualByEveryDetail() {
    Assessment warning = Assessment.warn("Uneven.").withWitness("Axis 2.");

    assertThat(warning)
        .isEqualTo(Assessment.warn("Uneven.").withWitness("Axis 2."))
        .isNotEqualTo(Assessment.warn("Uneven."))
        .hasToString("Assessment[WARN, Uneven., Axis 2.]");
  }
}
