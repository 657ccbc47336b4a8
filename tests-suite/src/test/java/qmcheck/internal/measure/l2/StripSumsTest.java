package qmcheck.internal.measure.l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.measure.CompensatedSum;

class StripSumsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 5, 64, 333, 1030})
  void bothKernelsGiveTheSameBitsAndTheDirectSum(int size) {
    SplittableRandom random = new SplittableRandom(size);
    double[] x = random.doubles(size).sorted().toArray();
    double[] y = random.doubles(size).toArray();
    StripSums strips = new StripSums(size);
    strips.putOwn(x);
    strips.putOther(y);
    double direct = 0;
    for (int i = 0; i < size; i++) {
      for (int j = i - i % strips.length(); j < i; j++) {
        direct += (1 - x[i]) * x[j] * (Math.min(y[i], y[j]) - y[i] * y[j]);
      }
    }

    assertThat(sum(strips, false)).isCloseTo(direct, within(1e-10)).isEqualTo(sum(strips, true));
  }

  private static double sum(StripSums strips, boolean vector) {
    CompensatedSum sum = new CompensatedSum();
    strips.addTo(sum, vector);
    return sum.value();
  }
}
