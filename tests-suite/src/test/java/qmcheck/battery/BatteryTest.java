package qmcheck.battery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.api.Assessment;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.api.PointSetCheck;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Result;

class BatteryTest {
  private static final Generator SOBOL = Generators.builtIn("sobol");

  @TempDir Path folder;

  @Test
  void aFileOfPointsIsNoCodeHoweverItIsGiven() throws IOException {
    Path file = PointFiles.write(folder, SOBOL, 40, 256);
    Battery battery = Battery.quick().only("contract", "structure.recognition");

    for (Outcome outcome : List.of(battery.run(file), battery.run(Generators.read(file)))) {
      assertThat(outcome.verdict()).isEqualTo(Conclusion.PASS);
      assertThat(outcome.recognisedAs().orElseThrow()).contains("Sobol'");
      assertThat(((ResultOutcome) outcome).result().setup().settings())
          .contains(new Result.Setting("dimension", "40"));
      assertThat(outcome.check("contract.fill").orElseThrow().summary())
          .contains("A file of points");
    }
  }

  @Test
  void aRunInWhichNothingAppliesIsNoPass() {
    assertThat(Battery.quick().inDimension(1).only("pairs").run(SOBOL).verdict())
        .isEqualTo(Conclusion.SKIPPED);
  }

  @Test
  void aDimensionThatTheGeneratorLacksIsRefused() {
    assertThatThrownBy(() -> Battery.quick().inDimension(30_000).run(SOBOL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("21,201")
        .hasMessageNotContaining("--");
  }

  @Test
  void aThirdPartysCheckIsMarkedAndCounts() {
    Outcome outcome =
        withCheck(
            points ->
                Assessment.fail("Got " + points.length + " × " + points[0].length + ".")
                    .withWitness("here"));

    assertThat(outcome.verdict()).isEqualTo(Conclusion.FAIL);
    assertThat(outcome.notes()).anyMatch(note -> note.contains("battery alone is pass"));
    assertThat(outcome.findings())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.title()).contains("not part of the battery");
              assertThat(found).hasToString("[fail] plugin.mine: Got 4096 × 3.\n  Witness: here");
            });
  }

  @Test
  void aCheckThatThrowsOrAnswersNullDoesNotFailTheGenerator() {
    for (Outcome outcome :
        List.of(
            withCheck(points -> null),
            withCheck(points -> Assessment.pass("" + points[5000][0])))) {
      assertThat(outcome.verdict()).isEqualTo(Conclusion.PASS);
      assertThat(outcome.check("plugin.mine").orElseThrow().toString())
          .startsWith("[skipped] plugin.mine: The plugin's check threw");
    }
  }

  @Test
  void registeredIntegrandsTakePart() throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Integrand.class.getName()), FirstAxis.class.getName());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Outcome outcome = Battery.standard().inDimension(2).only("integrands.plugins").run(SOBOL);

      assertThat(outcome.verdict()).isEqualTo(Conclusion.PASS);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
    assertThat(Battery.standard().inDimension(2).only("integrands.plugins").run(SOBOL).verdict())
        .isEqualTo(Conclusion.SKIPPED);
  }

  public static final class FirstAxis implements Integrand {
    @Override
    public String id() {
      return "first-axis";
    }

    @Override
    public double value(double[] x) {
      return x[0];
    }

    @Override
    public double integral(int dimension) {
      return 0.5;
    }
  }

  private static Outcome withCheck(Function<double[][], Assessment> assess) {
    PointSetCheck check =
        new PointSetCheck() {
          @Override
          public String id() {
            return "mine";
          }

          @Override
          public Assessment assess(double[][] points) {
            return assess.apply(points);
          }
        };
    return Battery.quick()
        .inDimension(3)
        .withCheck(check)
        .only("contract.range", "plugin")
        .run(SOBOL);
  }
}
