package qmcheck.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuitedSizesTest {
  @ParameterizedTest
  @CsvSource({
    "2, 4096, 65536, 4096",
    "2, 4096, 3000, 2048",
    "3, 4096, 65536, 2187",
    "17, 4096, 65536, 4913",
    "17, 4096, 4096, 4046",
    "37, 4096, 65536, 1369",
    "101, 4096, 65536, 4040",
    "2003, 1024, 1024, 1024"
  })
  void takesAPowerOfTheBaseOrWholeBlocksOfOne(int base, int wanted, int available, int size) {
    assertThat(SuitedSizes.near(base, wanted, available)).isEqualTo(size);
  }

  @Test
  void sobolIsMeasuredAtPowersOfTwoAndInterpolatedOnAPowerLaw() {
    List<Integer> asked = new ArrayList<>();
    double value =
        ReferenceSobol.at(
            2187,
            n -> {
              asked.add(n);
              return 5 * Math.pow(n, -1.5);
            });

    assertThat(asked).containsExactly(2048, 4096);
    assertThat(value).isCloseTo(5 * Math.pow(2187, -1.5), withinPercentage(1e-10));
    assertThat(ReferenceSobol.sizesBeside(new int[] {27, 81})).containsExactly(16, 32, 64, 128);
  }
}
