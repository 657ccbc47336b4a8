package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.cli.plugin.PluginPath;
import qmcheck.internal.cli.program.CommandTemplate;

class CommandLineTest {
  private static final String COMMONS_SOBOL = "class:" + SobolSequenceGenerator.class.getName();
  private static final Path COMMONS_MATH = PluginPath.locationOf(SobolSequenceGenerator.class);

  @TempDir Path folder;

  @Test
  void pointsReadBackToTheDoublesOfCommonsMath() {
    SobolSequenceGenerator expected = new SobolSequenceGenerator(32);
    double[][] points = Outcome.of("points", "sobol", "--skip", "2^30", "--points", 2).points();
    assertThat(points)
        .isDeepEqualTo(new double[][] {expected.skipTo(1 << 30), expected.nextVector()});
  }

  @Test
  void aFileGivesAllItHasAndSaysHowItWasRead() {
    Outcome outcome = Outcome.withInput("0.1,0.2\n0.3,0.4\n0.5,0.6\n", "points", "-", "--skip", 1);
    assertThat(outcome.out()).isEqualTo("0.3 0.4\n0.5 0.6\n");
    assertThat(outcome.err()).contains("Read standard input as 3 points in 2 dimensions");
  }

  @ParameterizedTest
  @ValueSource(strings = {"owen", "shift"})
  void aRandomizationIsTheSameWhateverKindOfSourceGivesThePoints(String how) throws IOException {
    String plain = Outcome.of("points", "sobol", "--dim", 2, "--points", 16).out();
    Path file = Files.writeString(folder.resolve("points.txt"), plain);
    String expected = randomized("sobol", how);
    assertThat(expected).isNotEmpty().isNotEqualTo(plain);
    assertThat(randomized(file, how)).isEqualTo(expected);
    assertThat(randomized(COMMONS_SOBOL, how)).isEqualTo(expected);
    if (Files.isExecutable(Path.of("/bin/cat"))) {
      assertThat(randomized("exec:cat '" + file + "'", how)).isEqualTo(expected);
    }
  }

  @Test
  void aRunWritesFourFilesAndPrintsTheScorecardLast() {
    Outcome outcome = Outcome.ofQuickRun("sobol", folder, "--dim", 2);
    assertThat(outcome.code()).isZero();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().lines())
        .last()
        .isEqualTo("Scorecard: " + folder.resolve("index.html"));
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("index.html", "result.json", "junit.xml", "summary.md");
  }

  @Test
  void theRecordedCommandRepeatsTheRun() throws IOException {
    Path table = Files.writeString(folder.resolve("a table.txt"), "2 1 0 1\n3 2 1 1 3\n");
    Outcome.ofQuickRun(table, folder.resolve("a"), "--randomize", "lms", "--seed", -4);
    JsonNode first = result(folder.resolve("a"));
    String command = first.findValue("command").asText();
    assertThat(command).contains("--dim 3", "--seed -4", "--randomize lms");
    List<String> words = CommandTemplate.parse(command + " --out '" + folder + "'").words();
    Outcome.of(words.subList(1, words.size()).toArray());
    assertThat(result(folder)).isEqualTo(first);
  }

  @Test
  void aComparisonTakesTheDimensionThatAllHave() throws IOException {
    Path table = Files.writeString(folder.resolve("table.txt"), "2 1 0 1\n3 2 1 1 3\n");
    Outcome outcome =
        Outcome.of("compare", "halton", table, "--only", "contract.range", "--out", folder);
    assertThat(outcome.code()).isZero();
    assertThat(result(folder).get("checks").findValuesAsText("id"))
        .containsExactly("halton", "table.txt");
    assertThat(result(folder).findValuesAsText("command")).allMatch(c -> c.contains("--dim 3 "));
  }

  @Test
  void aFolderThatCannotBeWrittenIsRefusedBeforeTheSourceIsTouched() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Outcome.ofQuickRun("no-such-generator", file.resolve("below")).assertRefused("--out");
  }

  @Test
  void theListNamesGeneratorsIntegrandsAndChecks() {
    assertThat(Outcome.of("list").out())
        .contains("sobol-owen", "keister")
        .contains(BatteryDefinition.THOROUGH.checkIds());
  }

  @Test
  void helpIsAResultAndNoCommandIsAMistake() {
    assertThat(Outcome.of("--help").out()).contains("run", "compare", "points", "Exit codes");
    assertThat(Outcome.of("help", "run").out()).contains("--battery", "quick, standard, thorough");
    assertThat(Outcome.of("--version").out()).startsWith("qmcheck ");
    Outcome.of().assertRefused("Usage:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rnu sobol                            | There is no command 'rnu'",
        "run                                  | SOURCE",
        "run sobel                            | no generator or file 'sobel'",
        "run missing.jar                      | There is no file missing.jar",
        "run org.example.Sobol                | write class:org.example.Sobol",
        "run class:org.example.Missing        | was not found",
        "run exec:python3 gen.py {dim}        | put quotes around",
        "run exec:                            | needs a command",
        "run sobol --battery slow             | not one of quick, standard, thorough",
        "run sobol --only nothing             | no check 'nothing'",
        "run sobol --fail-on pass             | not one of warn, fail",
        "run sobol --dim 0                    | at least 1",
        "run sobol --dim 30000                | at most 21,201 dimensions",
        "run sobol --timeout 0                | positive number",
        "run sobol --classpath missing.jar    | does not exist",
        "run class:java.util.Random --worker-option=-Xnonsense | The worker JVM did not start",
        "compare sobol                        | needs two sources",
        "points sobol --points -1             | not a whole number",
        "points sobol --points 1.5            | not a whole number",
        "points sobol --skip 2^62 --points 2^62 | the last index",
        "points .                             | is a folder",
        "points -                             | standard input is empty"
      })
  void aMistakeIsNamed(String line, String message) {
    Outcome.of((Object[]) line.split(" ", -1)).assertRefused(message);
  }

  private static String randomized(Object source, String how) {
    return Outcome.of(
            "points", source, "--dim=2", "--points=16", "--randomize", how, "-cp", COMMONS_MATH)
        .out();
  }

  private static JsonNode result(Path report) throws IOException {
    return new ObjectMapper().readTree(report.resolve("result.json").toFile());
  }
}
