package qmcheck.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.PointSets;

class SampleTest {
  @Test
  void theFirstDifferenceIsInTheEarliestPointAndThenTheLowestAxis() {
    Generator sobol = Generators.builtIn("sobol");
    Sample sample =
        new SampledSource(new InProcessGenerator(sobol), 4, 1, 64, any -> OptionalInt.empty())
            .sample();
    double[][] points = Arrays.copyOfRange(PointSets.first(sobol, 4, 64, 1), 10, 20);
    assertThat(sample.firstDifference(10, points)).isEmpty();

    points[7][0] = 0.1;
    points[3][2] = 0.2;
    points[3][3] = 0.3;

    assertThat(sample.firstDifference(10, points)).contains(new Sample.Coordinate(13, 2, 0.2));
  }
}
