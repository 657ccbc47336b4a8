package qmcheck.internal.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.internal.result.Evidence.Scale;

class PlotAxisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOG         | 16 256 4096 65536  | 2^4 2^6 2^8 2^10 2^12 2^14 2^16
          LOG         | 2 4 8 16           | 2 4 8 16
          LOG         | 5 10 20 40         | 5 10 20
          LOG         | 9 81 729 6561      | 10 100 1,000
          LOG         | 1e-7 2e-4          | 10^−7 10^−6 10^−5 10^−4
          LOG         | 0 0.02 0.5         | 0.02 0.05 0.1 0.2 0.5
          LOG         | 0.9 1.1            | 0.9 0.95 1 1.05 1.1
          LOG10_GIVEN | -480.7 -480        | 2×10^−481 5×10^−481 10^−480
          LOG10_GIVEN | -900 -300          | 10^−900 10^−800 10^−700 10^−600 10^−500 10^−400 10^−300
          LINEAR      | 0 3                | 0 1 2 3
          LINEAR      | -0.3 0.3           | −0.3 −0.2 −0.1 0 0.1 0.2 0.3
          LINEAR      | 0 0                | −1 0 1
          """)
  void choosesRoundTicks(Scale scale, String values, String labels) {
    double[] numbers =
        Arrays.stream(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    assertThat(PlotAxis.around(scale, numbers).ticks())
        .map(tick -> tick.label() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
        .containsExactly(labels.split(" ", -1));
  }

  @Property(tries = 2000, seed = "1")
  void everyLabelStandsAtItsOwnValue(
      @ForAll boolean log,
      @ForAll @IntRange(min = 1, max = 9999) int digits,
      @ForAll @IntRange(min = -40, max = 40) int exponent,
      @ForAll @IntRange(min = -120, max = 120) int spread) {
    double low = digits * Math.pow(10, exponent);
    double high = low * (1 + Math.pow(10, spread / 10.0));
    PlotAxis axis = PlotAxis.around(log ? Scale.LOG : Scale.LINEAR, new double[] {low, high});
    assertThat(List.of(axis.fraction(low), axis.fraction(high))).allMatch(f -> f > 0 && f < 1);
    assertThat(axis.ticks()).hasSizeBetween(1, 10);
    for (Tick tick : axis.ticks()) {
      assertThat(axis.fractionAt(tick.at()))
          .isBetween(-1e-6, 1 + 1e-6)
          .isCloseTo(axis.fraction(read(tick)), within(1e-3));
    }
  }

  private static double read(Tick tick) {
    String[] parts = tick.label().replace(",", "").replace('−', '-').split("×", -1);
    double last = Double.parseDouble(parts[parts.length - 1]);
    if (tick.exponent().isEmpty()) {
      return last;
    }
    double power =
        Math.pow(last, Double.parseDouble(tick.exponent().replace('−', '-').replace(",", "")));
    return parts.length == 1 ? power : Double.parseDouble(parts[0]) * power;
  }
}
