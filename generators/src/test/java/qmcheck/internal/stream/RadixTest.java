package qmcheck.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadixTest {
  /** Rounding could only show just below a multiple of the base, and near 2^53. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 49, 1009, 1_299_709})
  void theQuotientIsThatOfIntegerDivision(int base) {
    for (long top : new long[] {4L * base, 1L << 31, 1L << 52, 1L << 53, 1L << 62}) {
      for (long multiple = top / base - 2; multiple <= top / base + 2; multiple++) {
        assertThat(Radix.quotient(multiple * base - 1, base)).isEqualTo(multiple - 1);
        assertThat(Radix.quotient(multiple * base, base)).isEqualTo(multiple);
      }
    }
  }
}
