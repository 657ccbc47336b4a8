package qmcheck.internal.measure.star;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import qmcheck.internal.measure.Sets;
import qmcheck.internal.measure.SortedAxis;
import qmcheck.internal.parallel.ParallelRunner;

class BoxPropertiesTest {
  private static final double ROUNDING = 1e-13;

  @Provide
  Arbitrary<double[][]> any() {
    return Arbitraries.oneOf(
        Sets.awkward(1, 2, 150), Sets.awkward(3, 3, 40), Sets.awkward(4, 7, 6));
  }

  @Provide
  Arbitrary<double[][]> solid() {
    return Arbitraries.oneOf(Sets.awkward(3, 4, 22), Sets.awkward(5, 7, 6));
  }

  @Provide
  Arbitrary<double[][]> flat() {
    return Sets.awkward(1, 2, 20);
  }

  @Provide
  Arbitrary<double[][]> tiny() {
    return Sets.awkward(2, 3, 7);
  }

  @Property(seed = "1", tries = 200)
  void starIsTheWorstBoxOnTheGrid(@ForAll("any") double[][] points) {
    Supremum star = StarDiscrepancy.of(points, ParallelRunner.SERIAL);
    assertThat(star.exact()).isTrue();
    assertThat(star.value()).isCloseTo(bruteForce(points, true), within(ROUNDING));
    assertThat(star.witness().lower()).containsOnly(0);
  }

  @Property(seed = "2", tries = 120)
  @Tag("slow")
  void theExactSearchNeedsNoGoodStart(@ForAll("solid") double[][] points) {
    SortedAxis[] axes = SortedAxis.all(points, ParallelRunner.SERIAL);
    RankBox none = RankBox.anchored(new int[axes.length], false, 0);
    RankBox worst =
        DobkinEppsteinMitchell.worst(axes, none, 100, ParallelRunner.SERIAL).orElseThrow();
    assertThat(worst.witness(points, axes, true).deviation() / points.length)
        .isCloseTo(worst.error(), within(ROUNDING))
        .isCloseTo(bruteForce(points, true), within(ROUNDING));
  }

  @Property(seed = "3", tries = 80)
  @Tag("slow")
  void theCoverNeverProvesTooMuch(@ForAll("solid") double[][] points) {
    SortedAxis[] axes = SortedAxis.all(points, ParallelRunner.SERIAL);
    double exact = bruteForce(points, true);
    for (double seconds : new double[] {1e-6, 1e-4, 3e-3}) {
      assertThat(BracketingCover.upperBound(axes, 0, seconds, ParallelRunner.SERIAL))
          .isBetween(exact - ROUNDING, 1.0);
    }
  }

  @Property(seed = "4", tries = 200)
  void extremeIsTheWorstOfAllBoxes(@ForAll("flat") double[][] points) {
    Supremum extreme =
        ExtremeDiscrepancy.of(points, StarDiscrepancy.DEFAULT_BUDGET, ParallelRunner.SERIAL);
    assertThat(extreme.exact()).isTrue();
    assertThat(extreme.value()).isCloseTo(bruteForce(points, false), within(ROUNDING));
  }

  @Property(seed = "5", tries = 100)
  void boundsEncloseTheTrueValue(@ForAll("tiny") double[][] points) {
    Supremum star = StarDiscrepancy.of(points, 0, ParallelRunner.SERIAL);
    Supremum extreme = ExtremeDiscrepancy.of(points, 0, ParallelRunner.SERIAL);
    assertThat(bruteForce(points, true))
        .isBetween(star.lower() - ROUNDING, star.upper() + ROUNDING);
    assertThat(bruteForce(points, false))
        .isBetween(extreme.lower() - ROUNDING, extreme.upper() + ROUNDING);
  }

  private static double bruteForce(double[][] points, boolean anchored) {
    return Math.max(
        worst(points, List.of(points), 0, 1, anchored, true),
        worst(points, List.of(points), 0, 1, anchored, false));
  }

  /** Tries every edge at a coordinate, 0 or 1, on this axis and the later ones. */
  private static double worst(
      double[][] all, List<double[]> in, int k, double volume, boolean anchored, boolean closed) {
    if (k == all[0].length) {
      return Math.abs(volume - (double) in.size() / all.length);
    }
    double[] edges =
        DoubleStream.concat(Arrays.stream(all).mapToDouble(x -> x[k]), DoubleStream.of(0, 1))
            .distinct()
            .toArray();
    double worst = 0;
    for (double a : anchored ? new double[] {0} : edges) {
      for (double b : edges) {
        if (a <= b) {
          List<double[]> kept =
              in.stream()
                  .filter(x -> closed ? a <= x[k] && x[k] <= b : (anchored || a < x[k]) && x[k] < b)
                  .toList();
          worst = Math.max(worst, worst(all, kept, k + 1, volume * (b - a), anchored, closed));
        }
      }
    }
    return worst;
  }
}
