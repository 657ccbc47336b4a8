package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that say how to read a file, and what becomes of the report folder. */
class FilesAndFoldersTest {
  @TempDir Path root;
  private Path table;
  private Path out;

  @BeforeEach
  void writeATable() throws IOException {
    table = Files.writeString(root.resolve("table.txt"), "2 1 0 1\n3 2 1 1 3\n4 3 1 1 3 1\n");
    out = root.resolve("out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--baseline=missing.txt", "--no-such-option", "--dim=9"})
  @Tag("slow")
  void anEarlierPassIsWithdrawnAndKeptWhenNothingIsJudged(String mistake) throws IOException {
    assertThat(Outcome.of("gate", table, "--out", out).code()).isZero();
    String earlier = Files.readString(out.resolve("result.json"));

    Outcome outcome = Outcome.of("gate", table, mistake, "--out=" + out);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("is withdrawn");
    assertThat(out.resolve("result.json"))
        .content()
        .contains("\"verdict\": \"skipped\"")
        .doesNotContain("\"pass\"");
    assertThat(out.resolve("junit.xml")).content().contains("tests=\"1\"", "<error");
    assertThat(out.resolve("index.html")).content().contains("Nothing was judged");
    assertThat(out.resolve("summary.md"))
        .content()
        .contains("Nothing was judged")
        .doesNotContain("PASS");

    assertThat(Outcome.of("run", "sobol", "--batery=quick", "--out", out).code()).isEqualTo(2);
    assertThat(out.resolve("result.json")).content().contains("--batery");
    assertThat(out.resolve("previous/result.json")).hasContent(earlier);
    assertThat(out.resolve("previous").toFile().list()).hasSize(4);

    assertThat(Outcome.of("gate", table, "--dim=3", "--out", out).code()).isZero();
    String later = Files.readString(out.resolve("result.json"));
    Outcome.of("gate", table, mistake, "--out", out);
    assertThat(out.resolve("previous/result.json")).hasContent(later);
  }

  @ParameterizedTest
  @ValueSource(strings = {"result.jsn", "index.html", "--no-such-option"})
  void reportWithdrawsNothing(String mistake) throws IOException {
    Outcome.of("gate", table, "--out", out);
    String earlier = Files.readString(out.resolve("result.json"));

    Object argument = mistake.startsWith("--") ? mistake : out.resolve(mistake);
    assertThat(Outcome.of("report", argument, "--out", out).code()).isEqualTo(2);

    assertThat(out.resolve("result.json")).hasContent(earlier);
    assertThat(out.resolve("previous")).doesNotExist();
  }

  @Test
  void aResultThatCannotBeRedrawnIsKept() throws IOException {
    Outcome.of("gate", table, "--out", out);
    Path saved = out.resolve("result.json");
    String newer = Files.readString(saved).replace("\"format\": 1", "\"format\": 9");
    Files.writeString(saved, newer);

    assertThat(Outcome.of("report", out, "--out", out).code()).isEqualTo(2);

    assertThat(saved).hasContent(newer);
  }

  @Test
  void aUsersOwnPageIsRefusedBeforeAnyWork() throws IOException {
    Path page = Files.writeString(root.resolve("index.html"), "<h1>Mine</h1>");

    Outcome outcome = Outcome.of("gate", table, "--out", root);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("index.html was not written by qmcheck", "--out")
        .doesNotContain("Read ");
    assertThat(page).hasContent("<h1>Mine</h1>");
  }

  @Test
  void anOptionWithoutEffectGetsANoteAndIsNotRepeated() {
    Outcome gate =
        Outcome.of(
            "gate",
            table,
            "--randomize",
            "owen",
            "--transpose",
            "--format",
            "soboljk",
            "--out",
            out);

    assertThat(gate.err())
        .contains("--randomize has no effect", "--transpose has no effect")
        .doesNotContain("--format");
    assertThat(out.resolve("result.json"))
        .content()
        .contains("--format soboljk")
        .doesNotContain("--randomize", "--transpose");

    Outcome run =
        Outcome.of(
            "run",
            "sobol",
            "--dim",
            2,
            "--only",
            "contract.range",
            "--set",
            2,
            "--format",
            "points",
            "--out",
            out);

    assertThat(run.err()).contains("--set has no effect", "--format has no effect");
    assertThat(out.resolve("result.json")).content().doesNotContain("--set", "--format");
  }

  @Test
  void pointsThatRunTogetherOnOneLineDoNotPass() throws IOException {
    Path flat = Files.writeString(root.resolve("flat.txt"), "0.5 0.25 ".repeat(64));

    Outcome outcome = Outcome.of("run", flat, "--out", out);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("a single point", "--columns");
  }

  @Test
  void aBareVectorIsALatticeOfTheGivenSize() throws IOException {
    Path vector = Files.writeString(root.resolve("vector.txt"), "1\n3\n");

    assertThat(Outcome.of("points", vector).err()).contains("--size N");
    assertThat(Outcome.of("points", vector, "--size", "2**3", "--points", "2**2").out().lines())
        .containsExactly("0.0 0.0", "0.5 0.5", "0.25 0.75", "0.75 0.25");
  }

  @Test
  void rawPointsTakeTheirDimensionFromDim() throws IOException {
    Path dump = Files.write(root.resolve("dump.bin"), new byte[] {0, 0, 0, -128, 0, 0, 0, 64});

    assertThat(Outcome.of("points", dump, "--format", "uint32", "--dim", 2).out().lines())
        .containsExactly("0.5 0.25");
  }
}
