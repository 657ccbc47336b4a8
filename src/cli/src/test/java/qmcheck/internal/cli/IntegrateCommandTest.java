package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.example.fixture.Payoff;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.integration.Integrands;
import qmcheck.integration.IntegrationStudy;
import qmcheck.internal.result.Text;

/** {@code qmcheck integrate} by each route. The tests of Python and C need QMCHECK_PYTHON. */
class IntegrateCommandTest {
  private static final String PYTHON = "--python=" + System.getenv("QMCHECK_PYTHON");
  private static final String FUNCTIONS = "python:src/test/resources/python/integrands.py:";

  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    Processes.assertNoneLeft();
  }

  @Test
  void writesTheAnswerAndTheFiguresOfJavaInEveryReport() throws IOException {
    Outcome outcome = integrate("product-rising", "--tolerance=1e-6");
    JsonNode integration = saved().path("integration");
    JsonNode first = integration.path("estimates").get(0);

    assertThat(outcome.code()).isZero();
    assertThat(saved().path("kind").asText()).isEqualTo("integrate");
    assertThat(outcome.err())
        .contains(Text.format("%,d evaluations", integration.path("evaluations").asLong()));
    assertThat(first.path("value").asDouble())
        .isCloseTo(0.125, within(1e-3))
        .isEqualTo(
            IntegrationStudy.of(Integrands.builtIn("product-rising"))
                .inDimension(3)
                .withPoints(256)
                .run()
                .estimates()
                .get(0)
                .value());
    assertThat(first.path("extrapolated").asBoolean()).isTrue();
    assertThat(integration.path("totalIndices")).hasSize(3);
    assertThat(outcome.out()).contains("Answer:  QMC pays here: sobol-owen", "extrapolation");
    for (String name : List.of("index.html", "summary.md")) {
      assertThat(report().resolve(name)).content().contains("QMC pays here", "halton-permuted");
    }
    assertThat(report().resolve("junit.xml")).content().contains("name=\"estimate.random\"");

    Path again = folder.resolve("again");
    assertThat(Outcome.of("report", report(), "--out", again).out()).contains("Answer:");
    assertThat(again.resolve("index.html")).hasSameBinaryContentAs(report().resolve("index.html"));
  }

  @Test
  void aWrongIntegralExitsWithOneAndALaterMistakeWithdrawsTheReport() {
    assertThat(integrate("product-rising", "--integral=-0.125").code()).isEqualTo(1);
    assertThat(SavedRun.in(report()).finding("integral")).startsWith("fail");
    integrate("product-rising", "--replicates=1").assertRefused("replicates must be from 2");
    assertThat(SavedRun.in(report()).verdict()).isEqualTo("skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keistr    | --seed=1      | There is no integrand 'keistr'
          model.py  | --seed=1      | python:model.py:FUNCTION
          keister   | --normal      | takes no --normal
          boltzmann | --seed=1      | at least 5 inputs, not the 3
          keister   | --tolerance=0 | must be a positive number
          keister   | --with=sobl   | There is no generator or file 'sobl'
          """)
  void refusesWhatCannotBeStudied(String integrand, String option, String words) {
    integrate(integrand, option).assertRefused(words);
  }

  @Test
  @Tag("slow")
  void aPluginNeedsNoIntegralAndMayEndItsJvm() {
    Path jar = PluginJar.of(Payoff.class, Payoff.Exiting.class).write(folder.resolve("my.jar"));
    JsonNode expected = figuresOf("product-rising");
    assertThat(figuresOf(jar + "#payoff")).isEqualTo(expected);
    integrate(jar).assertRefused("several integrands", "payoff, exiting");
    assertFailsBelow(0.05, integrate(jar + "#exiting"), "exited with status 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"product", "overwrites"})
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void aPythonFunctionGetsTheFiguresOfTheSameBuiltIn(String function) {
    assertThat(figuresOf(FUNCTIONS + function, PYTHON)).isEqualTo(figuresOf("product-rising"));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void anExpressionGetsNormalInputs() {
    assertThat(integrate(FUNCTIONS + "power(2)", PYTHON, "--normal", "--integral=1").code())
        .isZero();
    assertThat(saved().at("/integration/variance").asDouble()).isCloseTo(2, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "logarithm, returned NaN",
    "raises, threw ValueError: no rate",
    "raises_late, threw ValueError",
    "exits, status 3"
  })
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void aPythonFunctionThatFailsIsShownThePoint(String function, String words) {
    assertFailsBelow(0.001, integrate(FUNCTIONS + function, PYTHON), words);
  }

  @ParameterizedTest
  @CsvSource({
    "one_point, 1, 'shape (3,) for one of shape (4, 3)'",
    "forgets, 1, returned None",
    "two_arguments, 2, cannot be called with the points alone",
    "produkt, 2, Did you mean product?"
  })
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void aPythonFunctionOfTheWrongShapeIsToldTheRightOne(String function, int code, String words) {
    Outcome outcome = integrate(FUNCTIONS + function, PYTHON);
    assertThat((outcome.out() + outcome.err()).replaceAll("\\s+", " "))
        .contains(words)
        .doesNotContain("cause is unknown");
    assertThat(outcome.code()).isEqualTo(code);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void noiseThatEveryCallRepeatsIsFound() {
    integrate("python:lambda x: x[:, 0] + numpy.random.default_rng(1).random(len(x))", PYTHON);
    assertThat(SavedRun.in(report()).finding("integrand"))
        .startsWith("warn")
        .contains("same points");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cc -std=c99", "c++ -x c++ -std=c++11"})
  @EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
  @Tag("slow")
  void theManualsCFunctionIsServed(String compiler) throws IOException {
    String page = Files.readString(Path.of("../../docs/reference/integrate.md"));
    int start = page.indexOf("/* model.c */");
    Files.writeString(folder.resolve("model.c"), page.substring(start, page.indexOf("```", start)));
    String flags = " -Wall -Wextra -pedantic -Werror -I'" + Path.of("../serve").toAbsolutePath();
    Outcome compiled = Shell.in(folder).run("sh", "-c", compiler + flags + "' -o model model.c");
    assertThat(compiled.code()).as(compiled.err()).isZero();

    String server = "serve:'" + folder.resolve("model") + "'";
    assertThat(integrate(server, "--integral=0.25").code()).isZero();
    assertThat(saved().at("/integration/meanDimension").asDouble()).isCloseTo(4.0 / 3, within(0.1));
    Outcome.of("points", server).assertRefused("serves an integrand");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aServerOfPointsIsNeverSentTheNewRequest() throws IOException {
    integrate(script("while read -r line; do echo ok protocol=1 type=float64; done"))
        .assertRefused("serves points, and no integrand");
  }

  /** It answers at once without reading, so that the pipe fills as the batches grow. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void aServerThatStopsReadingCannotBlockQmcheck() throws IOException {
    String server =
        script(
            "echo ok protocol=1 type=float64 integrand; echo data 32; head -c 32 /dev/zero; echo ok; sleep 300");
    Outcome outcome =
        Outcome.of(
            "integrate", server, "--dim=20000", "--with=random", "--points=2", "--out", report());
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(saved().path("headline").asText()).contains("before it had read the points");
  }

  private String script(String text) throws IOException {
    return "serve:sh '" + Files.writeString(folder.resolve("server.sh"), text) + "'";
  }

  private void assertFailsBelow(double edge, Outcome outcome, String words) {
    String headline = saved().path("headline").asText();
    Matcher point = Pattern.compile("At \\(\\S+, (\\S+),").matcher(headline);
    assertThat(outcome.code()).as(outcome.err()).isEqualTo(1);
    assertThat(headline).contains(words);
    assertThat(point.find()).as(headline).isTrue();
    assertThat(Double.parseDouble(point.group(1))).isLessThan(edge);
  }

  private JsonNode figuresOf(Object integrand, Object... options) {
    Outcome outcome = integrate(integrand, options);
    assertThat(outcome.code()).as(outcome.out() + outcome.err()).isZero();
    return saved().required("integration");
  }

  private Outcome integrate(Object integrand, Object... options) {
    Stream<Object> words =
        Stream.of("integrate", integrand, "--dim=3", "--points=256", "--out", report());
    return Outcome.of(Stream.concat(words, Arrays.stream(options)).toArray());
  }

  private Path report() {
    return folder.resolve("report");
  }

  private JsonNode saved() {
    return SavedRun.in(report()).json();
  }
}
