package qmcheck.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasureCommandTest {

  /** Runs a command line with {@code --json}, on the given standard input. */
  static JsonNode json(String input, String line) throws IOException {
    Outcome outcome = Outcome.withInput(input, (Object[]) (line + " --json").split(" "));
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return new ObjectMapper().readTree(outcome.out());
  }

  static Outcome run(String line) {
    return Outcome.of((Object[]) line.split(" "));
  }

  @Test
  void printsAnL2ValueWithItsRatio() throws IOException {
    String line = "measure sobol --metric l2-star --dim 2 --points 1024";
    JsonNode result = json("", line);
    assertThat(result.get("value").asDouble()).isCloseTo(8.679282639e-4, within(5e-14));
    assertThat(result.get("log10Value").asDouble()).isCloseTo(-3.06151617, within(1e-8));
    assertThat(result.get("ratioToRandom").asDouble()).isCloseTo(0.0745, within(5e-5));
    assertThat(result.get("exact").asBoolean()).isTrue();
    assertThat(result.get("seconds").asDouble()).isPositive();
    assertThat(result.has("lower")).isFalse();
    assertThat(run(line).out()).contains("1,024 points in 2 dimensions", "0.0008679282639");
  }

  @Test
  void aValueBelowTheDoublesIsNotPrintedAsZero() throws IOException {
    // One point at the centre: T² = 4^−s − 2·8^−s + 12^−s.
    String point = "0.5 ".repeat(2000) + "\n";
    JsonNode result = json(point, "measure - --format points --metric l2-unanchored");
    assertThat(result.has("value")).isFalse();
    assertThat(result.get("log10Value").asDouble()).isCloseTo(-2000 * Math.log10(2), within(1e-9));
    assertThat(result.get("log10RatioToRandom").asDouble())
        .isCloseTo(1000 * Math.log10(1.5), within(1e-9));
    assertThat(
            Outcome.withInput(point, "measure", "-", "--format=points", "--metric=l2-unanchored")
                .out())
        .contains("8.70980982e-603");
  }

  @Test
  void starIsExactWithItsBoxOrLabelledAsBounds() throws IOException {
    JsonNode exact = json("", "measure halton --metric star --dim 3 --points 256");
    assertThat(exact.get("value").asDouble()).isCloseTo(0.0326875, within(1e-12));
    double off = exact.at("/witness/count").asInt() - exact.at("/witness/expected").asDouble();
    assertThat(Math.abs(off) / 256).isCloseTo(0.0326875, within(1e-12));

    JsonNode bounds = json("", "measure sobol --metric star --dim 12 --points 500 --budget 1");
    assertThat(bounds.get("exact").asBoolean()).isFalse();
    assertThat(bounds.has("value")).isFalse();
    assertThat(bounds.get("lower").asDouble())
        .isPositive()
        .isLessThan(bounds.get("upper").asDouble());
    assertThat(bounds.at("/notes/0").asText()).contains("proven bounds", "--budget");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sobol --axes 15,40 --points 2^12; 7",
        "sobol-owen --axes 15,40 --points 2^12; 7",
        "sobol --dim 2 --points 2^40; 0",
        "faure --dim 5; 0",
        "halton --axes 2 --base 3; 0"
      })
  void findsTheTValueByAnyRoute(String arguments, int t) throws IOException {
    assertThat(json("", "measure --metric t-value " + arguments).get("value").asInt(-1))
        .isEqualTo(t);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--metric mixture --points 2^24; days on one thread. Allow that with --budget",
        "--metric star --points 2^40; points at most",
        "--metric t-value --points 1000; Try --points 512",
        "--metric t-value --base 4; must be a prime",
        "--metric p2 --points 1000; are neither",
        "--metric p2 --randomize owen; are neither",
        "--metric star --weights 1; takes no weights",
        "--metric centered --weights 1,2; need as many weights",
        "--metric centered --weights j^2; a power (j^-2)",
        "--metric star --points 0; --points must be at least 1",
        "--metric star --threads 0; --threads must be",
        "--metric star --budget NaN; --budget must be",
        "--metric star --axes 2,2; --axes takes different dimensions",
        "--metric l3; is not one of l2-star"
      })
  void refusesWithTheCause(String options, String message) {
    run("measure sobol " + options).assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sobol --metric centered --weights j^-2 --dim 8; 1.01354532e-03; 1e-11",
        "sobol-lms --metric p2 --weights 0.7 --dim 10 --points 2^15; 0.158913; 0.5e-6",
        "sobol --metric spurious-variance --dim 252 --points 4096; -0.181895; 0.5e-6"
      })
  void givesTheReferenceValuesOfHighDimension(String options, double value, double tolerance)
      throws IOException {
    assertThat(json("", "measure " + options).get("value").asDouble())
        .isCloseTo(value, within(tolerance));
  }

  @Test
  void findsP2OfANetWhosePointsWerePrintedWithFewDigits() throws IOException {
    String exact = run("points sobol-lms --dim 3 --points 256").out();
    String rounded =
        Pattern.compile("\\S+")
            .matcher(exact)
            .replaceAll(x -> String.format(Locale.ROOT, "%.7f", Double.parseDouble(x.group())));
    double expected =
        json("", "measure sobol --metric p2 --dim 3 --points 256").get("value").asDouble();

    for (String points : List.of(exact, rounded)) {
      assertThat(json(points, "measure - --metric p2").get("value").asDouble())
          .isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  @Tag("slow")
  void givesTheSameDigitsWithoutTheVectorModule() throws IOException, InterruptedException {
    String line = "measure sobol --metric l2-unanchored --dim 16 --points 8192";
    ProcessBuilder plain =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            "qmcheck.cli.Main");
    plain.command().addAll(List.of((line + " --json --threads 1").split(" ")));
    Process process = plain.redirectErrorStream(true).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(out).isZero();
    assertThat(new ObjectMapper().readTree(out).get("value"))
        .isEqualTo(json("", line).get("value"));
  }
}
