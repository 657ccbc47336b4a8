package qmcheck.internal.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodSizesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0   | 1000 | 9999 | [15, 31, 62, 125, 250, 500, 1000]
          2   | 1000 | 9999 | [16, 32, 64, 128, 256, 512, 1024]
          2   | 1000 | 1000 | [8, 16, 32, 64, 128, 256, 512]
          2   | 2    | 9999 | [2]
          3   | 4096 | 9999 | [243, 729, 2187, 6561]
          67  | 4096 | 9999 | [67, 4489]
          131 | 4096 | 9999 | [131, 4061]
          131 | 8    | 9999 | [2, 4, 8]
          """)
  void endsNearTheSizeWanted(int base, long wanted, long limit, String sizes) {
    assertThat(new GoodSizes(base).upTo(wanted, limit)).hasToString(sizes);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 99.5, 100",
    "2, 64, 64",
    "2, 65, 128",
    "3, 28, 81",
    "131, 200, 262",
    "131, 5000, 17161"
  })
  void roundsUp(int base, double size, double good) {
    assertThat(new GoodSizes(base).atLeast(size)).isEqualTo(good);
  }
}
