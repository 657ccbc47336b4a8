package qmcheck.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.InProcessGenerator;

/**
 * Follows the recipe of docs/architecture.md: the checks use a construction that they never saw.
 */
class NewConstructionTest {
  private static final int DIMENSION = 3;
  private static final Generator SOBOL = Generators.builtIn("sobol");

  /** Sobol' points under x → (2x) mod 1, which gives each value twice. */
  private record Doubled() implements Structure {
    @Override
    public List<String> phrases() {
      return List.of("Sobol', doubled");
    }

    @Override
    public boolean mirrored() {
      return true;
    }
  }

  private static Optional<Recognition> fit(AxisSample sample, Recognizer.FarPoints far) {
    double[][] points = new double[sample.size()][DIMENSION];
    doubled().open(DIMENSION, points.length, 0).fill(points);
    return Arrays.deepEquals(PointSets.byAxis(points), sample.axes())
        ? Optional.of(Recognition.ofSet(new Doubled(), DIMENSION))
        : Optional.empty();
  }

  @Test
  void theChecksAskItTheirQuestions() {
    CheckContext context = context();
    Recognition found =
        context.once(
            Recognition.class,
            () ->
                Recognizer.best(
                    List.of(NewConstructionTest::fit),
                    new AxisSample(context.sample().axes(), 0x1p-31, context.runner()),
                    Recognizer.FarPoints.NONE));
    assertThat(found.describe()).isEqualTo("Sobol', doubled");
    assertThat(Observation.of(new DuplicatesCheck(), context).status()).isEqualTo(Status.PASS);
    assertThat(Observation.of(new DuplicatesCheck(), context()).status()).isEqualTo(Status.FAIL);
  }

  private static CheckContext context() {
    return new CheckContext(
        new InProcessGenerator(doubled()),
        DIMENSION,
        1,
        BatterySizes.QUICK,
        List.of(),
        ParallelRunner.allCores());
  }

  private static Generator doubled() {
    return new Generator() {
      @Override
      public String id() {
        return "doubled";
      }

      @Override
      public PointStream open(int dimension, long size, long seed) {
        PointStream plain = SOBOL.open(dimension, size, seed);
        return point -> {
          plain.next(point);
          Arrays.setAll(point, j -> 2 * point[j] % 1);
        };
      }
    };
  }
}
