package qmcheck.internal.measure.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.measure.Box;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

class StarDiscrepancyTest {

  @ParameterizedTest
  @CsvSource({
    "2, 10, 0.2666666667, 0.290625",
    "2, 1024, 0.0068359375, 0.0042991638",
    "3, 256, 0.0326875, 0.0254430771",
    "4, 64, 0.13625, 0.1058759689"
  })
  void hasItsReferenceValues(int dimension, int size, double halton, double sobol) {
    assertThat(
            StarDiscrepancy.of(Sets.builtIn("halton", dimension, size), ParallelRunner.SERIAL)
                .value())
        .isCloseTo(halton, within(5e-11));
    assertThat(
            StarDiscrepancy.of(Sets.builtIn("sobol", dimension, size), ParallelRunner.SERIAL)
                .value())
        .isCloseTo(sobol, within(5e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3_50_50", "4_100_100", "5_200_200", "6_100_100"})
  void agreesWithClementsPublishedValues(String name) throws IOException {
    List<String> lines = Files.readAllLines(Sets.publicData("points/v2_Sobol_" + name + ".txt"));
    double published =
        Double.parseDouble(lines.get(0).replaceAll(".*discrepancy=([0-9.]+).*", "$1"));
    double[][] points =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Pattern.compile(" ").splitAsStream(line).mapToDouble(Double::valueOf).toArray())
            .toArray(double[][]::new);
    Supremum star = StarDiscrepancy.of(points, Sets.THREE_THREADS);
    assertThat(star.exact()).isTrue();
    // The value and each coordinate were rounded to six decimals.
    assertThat(star.value()).isCloseTo(published, within(5e-7 * (points[0].length + 1)));
  }

  @Test
  void theWorstBoxNeedNotEndAtAPoint() {
    Supremum star = StarDiscrepancy.of(new double[][] {{0.9, 0.9}}, ParallelRunner.SERIAL);
    assertThat(star.value()).isEqualTo(0.9);
    assertThat(star.witness().upper()).containsExactlyInAnyOrder(0.9, 1);
    assertThat(star.witness().count()).isZero();
    assertThat(star.witness().edges()).isEqualTo(Box.Edges.HALF_OPEN);
  }

  /** De Clerck (1986) gives the D* of the Hammersley set in closed form. */
  @Test
  void aLargeHammersleySetHasItsClosedForm() {
    int m = 16;
    int size = 1 << m;
    double[][] points = new double[size][];
    for (int i = 0; i < size; i++) {
      points[i] = new double[] {(double) i / size, (double) (Integer.reverse(i) >>> 16) / size};
    }
    assertThat(StarDiscrepancy.of(points, ParallelRunner.SERIAL).value() * size)
        .isCloseTo(m / 3.0 + 13.0 / 9 - 4.0 / 9 / size, within(1e-9));
  }

  @Test
  void theDefaultBudgetReachesSixDimensionsAt150Points() {
    for (String id : List.of("sobol", "sobol-owen", "halton", "faure", "random")) {
      assertThat(
              StarDiscrepancy.of(Sets.builtIn(id, 6, 150), 0, ParallelRunner.SERIAL)
                  .secondsNeeded())
          .isLessThan(StarDiscrepancy.DEFAULT_BUDGET / 3);
    }
  }

  @ParameterizedTest
  @CsvSource({"16, 256", "32, 1024", "100, 100"})
  void aHopelessSearchIsKnownBeforeItStarts(int dimension, int size) {
    assertThat(
            StarDiscrepancy.of(Sets.builtIn("sobol", dimension, size), 0, ParallelRunner.SERIAL)
                .secondsNeeded())
        .isGreaterThan(3600);
  }

  @Test
  void threadsChangeNeitherValueNorWitness() {
    for (double[][] points : List.of(Sets.builtIn("sobol", 4, 128), Sets.random(9, 300, 1))) {
      assertThat(StarDiscrepancy.of(points, 1, Sets.THREE_THREADS))
          .usingRecursiveComparison()
          .isEqualTo(StarDiscrepancy.of(points, 1, ParallelRunner.SERIAL));
    }
  }

  @Test
  @Tag("slow")
  void pastTheBudgetBoundsAreLabelledAndUseful() {
    double[][] points = Sets.builtIn("sobol-owen", 5, 400);
    Supremum bounds = StarDiscrepancy.of(points, 0.3, ParallelRunner.SERIAL);
    double exact = StarDiscrepancy.of(points, Sets.THREE_THREADS).value();
    assertThat(bounds.exact()).isFalse();
    assertThat(bounds.secondsNeeded()).isGreaterThan(0.3);
    assertThat(bounds.lower()).isBetween(0.8 * exact, exact);
    assertThat(bounds.upper()).isBetween(exact, 0.5);
  }

  @Test
  void aSearchThatOverrunsGivesUp() {
    SortedAxis[] axes = SortedAxis.all(Sets.random(6, 200, 1), ParallelRunner.SERIAL);
    RankBox none = RankBox.anchored(new int[6], false, 0);
    assertThat(DobkinEppsteinMitchell.worst(axes, none, 0.01, Sets.THREE_THREADS)).isEmpty();
  }
}
