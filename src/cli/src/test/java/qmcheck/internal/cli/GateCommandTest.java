package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.internal.report.ResultJson;
import qmcheck.internal.result.Result;

class GateCommandTest {
  @TempDir Path folder;

  /** Throws before its first point. */
  public static final class Broken {
    public Broken(int dimension) {}

    @SuppressWarnings("DoNotCallSuggester")
    public double[] next() {
      throw new IllegalStateException("no state");
    }
  }

  @Test
  void aWorseTableFailsInEveryFormat() throws IOException {
    Outcome outcome =
        gate(file("new.txt", TableText.BAD), "--baseline", file("old.txt", TableText.GOOD));

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("dimensions 28 and 35", "Points change in dimension 28");
    for (String name : new String[] {"index.html", "result.json", "junit.xml", "summary.md"}) {
      assertThat(report(name)).content().contains("dimensions 28 and 35");
    }
    assertThat(figures().get("excess").asText()).isEqualTo("4");
    assertThat(ResultJson.read(report("result.json")).kind()).isEqualTo(Result.Kind.GATE);
  }

  @ParameterizedTest
  @CsvSource({
    "--dim, 34, 0",
    "--dim, 35, 1",
    "--margin, 5, 0",
    "--margin, 4, 1",
    "--baseline, sobol, 1",
    "--projections, aligned:2, 1"
  })
  @Tag("slow")
  void optionsChooseWhatIsJudged(String option, String value, int code) throws IOException {
    assertThat(gate(file("new.txt", TableText.BAD), option, value).code()).isEqualTo(code);
    assertThat(ResultJson.read(report("result.json")).setup().command())
        .endsWith(option + " " + value);
  }

  @ParameterizedTest
  @CsvSource({"40, 10, first 10 of the 40 dimensions", "3, 3, baseline goes on to dimension 40"})
  void rowsPastTheDimensionAreSaidToGoUnjudged(int rows, int dimension, String note)
      throws IOException {
    Outcome outcome =
        gate(
            file("new.txt", TableText.first(rows)),
            "--baseline",
            file("old.txt", TableText.GOOD),
            "--dim",
            dimension);

    assertThat(outcome.code()).isZero();
    assertThat(report("summary.md")).content().contains(note, "went unjudged");
  }

  @Test
  void anInvalidRowFailsWithItsLineAndStillGetsAReport() throws IOException {
    Outcome outcome =
        gate(
            file(
                "new.txt",
                "# mine\n"
                    + TableText.GOOD.replace(TableText.GOOD_ROW, "28 7 31 1 1 6 5 11 59 113")));

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(report("junit.xml")).content().contains("line 29, dimension 28: m_3 = 6 is even");
  }

  @Test
  void aFileOfPointsIsJudgedAsFarAsItGoes() throws IOException {
    String points = Outcome.of("points", file("new.txt", TableText.BAD), "--points", 2048).out();

    Outcome outcome = gate(file("points.txt", points));

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(figures().get("excess").asInt()).isEqualTo(4);
    assertThat(figures().get("maxM").asInt()).isEqualTo(11);
  }

  @Test
  void generatingMatricesAreTaken() throws IOException {
    Outcome outcome = gate(file("net.txt", "# dnet\n2\n2\n4\n4\n8 4 2 1\n8 4 2 1\n"));

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(figures().get("excess").asInt()).isEqualTo(3);
  }

  @Test
  @Tag("slow")
  void aLibraryClassIsRecognisedFromItsPoints() {
    Outcome outcome =
        gate(
            "class:org.apache.commons.math3.random.SobolSequenceGenerator",
            "--dim",
            6,
            "--classpath",
            System.getProperty("java.class.path"));

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(report("summary.md")).content().contains("the excess is 0");
  }

  @Test
  @Tag("slow")
  void aCandidateThatThrowsFailsButSuchABaselineJudgesNothing() throws IOException {
    String broken = "class:" + Broken.class.getName();
    String classpath = System.getProperty("java.class.path");

    assertThat(
            gate(file("t.txt", TableText.GOOD), "--baseline", broken, "--classpath", classpath)
                .code())
        .isEqualTo(2);
    assertThat(gate(broken, "--classpath", classpath).code()).isEqualTo(1);
    assertThat(report("summary.md")).content().contains("no state");
  }

  @ParameterizedTest
  @CsvSource({
    "halton, --dim, 4, base-2 digital nets",
    "sobol, --dim, 1, at least 2",
    "sobol, --projections, triples, window:W",
    "sobol, --projections, window:1, from 2 to 32",
    "sobol, --margin, 0, must be 1 or more",
    "sobol, --baseline, missing.txt, no file missing.txt"
  })
  void whatCannotBeJudgedExitsWithTwo(String source, String option, String value, String cause) {
    Outcome outcome = gate(source, option, value);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(report("index.html")).doesNotExist();
  }

  private Outcome gate(Object... arguments) {
    return Outcome.of(
        Stream.concat(Stream.of("gate", "--out", folder.resolve("report")), Stream.of(arguments))
            .toArray());
  }

  private JsonNode figures() throws IOException {
    return new ObjectMapper().readTree(report("result.json").toFile()).at("/checks/1/figures");
  }

  private Path report(String name) {
    return folder.resolve("report").resolve(name);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
