package qmcheck.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatioTest {
  @ParameterizedTest
  @CsvSource({
    "0, far better than",
    "0.3, far better than",
    "0.5, better than",
    "0.95, like",
    "1, like",
    "1.05, like",
    "2, worse than",
    "3.5, far worse than",
    "Infinity, far worse than",
    "NaN, like"
  })
  void wordsARatioWithNoInterval(double value, String words) {
    assertThat(Ratio.exact(value).words()).isEqualTo(words);
  }

  @Test
  void saysOnlyWhatTheWholeIntervalBearsOut() {
    assertThat(Ratio.within(0.2, 1.5).words()).isEqualTo("far better than");
    assertThat(Ratio.within(0.2, 2).words()).isEqualTo("better than");
    assertThat(Ratio.within(0.2, 6).words()).isEqualTo("like");
    assertThat(new Ratio(5, 0.9, 30).words()).isEqualTo("like");
    assertThat(new Ratio(5, 2, 12).words()).isEqualTo("worse than");
    assertThat(new Ratio(5, 4, 6).words()).isEqualTo("far worse than");
  }
}
