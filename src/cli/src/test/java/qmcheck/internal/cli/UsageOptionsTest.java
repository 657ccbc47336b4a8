package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that say what a generator is meant to be, and what the reports make of them. */
class UsageOptionsTest {
  @TempDir Path folder;

  private Path fileWithConstantThirdAxis() throws IOException {
    String points = Outcome.of("points", "sobol", "--dim=2").out().replaceAll("\\R", " 0.5\n");
    return Files.writeString(folder.resolve("points.txt"), points);
  }

  @Test
  void everyReportShowsAnAcceptedFindingAndNoneCountsIt() throws IOException {
    Path out = folder.resolve("out");
    Outcome run =
        Outcome.ofQuickRun(
            fileWithConstantThirdAxis(),
            out,
            "--axes=2-3",
            "--only=axes,pairs",
            "--accept=axes.degenerate",
            "--fail-on=warn");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .contains("[axes.degenerate], accepted", "--axes 2-3 --accept axes.degenerate");
    JsonNode finding = SavedRun.in(out).check("axes.degenerate");
    assertThat(finding.path("status").asText()).isEqualTo("fail");
    assertThat(finding.path("accepted").asBoolean()).isTrue();

    Path again = folder.resolve("again");
    assertThat(Outcome.of("report", out.resolve("result.json"), "--out", again).code()).isZero();
    for (Path report : List.of(out, again)) {
      assertThat(report.resolve("junit.xml"))
          .content()
          .contains("<skipped message=\"Accepted: ", "name=\"axes\" value=\"2-3\"")
          .doesNotContain("<failure");
      assertThat(report.resolve("summary.md")).content().contains("FAIL, accepted");
      assertThat(report.resolve("index.html")).content().contains("fail, accepted");
    }
  }

  @Test
  void aComparisonAcceptsForEachMember() throws IOException {
    Outcome compared =
        Outcome.of(
            "compare",
            fileWithConstantThirdAxis(),
            "sobol",
            "--battery=quick",
            "--only=axes",
            "--accept=axes",
            "--out",
            folder.resolve("out"));
    assertThat(compared.code()).isZero();
    assertThat(compared.out()).contains("axes.degenerate, accepted", "2 passed");
  }

  @Test
  void aFileOfNormalValuesIsReadOnlyUnderTheOption() throws IOException {
    Path file =
        Files.writeString(folder.resolve("z.csv"), "-inf,-inf\n0,0\n0.674,-0.674\n-0.674,1.15\n");
    Path out = folder.resolve("out");
    assertThat(Outcome.ofQuickRun(file, out, "--normal", "--only=contract.range").out())
        .contains("PASS", "−∞");
    Outcome.ofQuickRun(file, out).assertRefused("--normal");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    Outcome.of("run", "sobol", "--dim=4", "--axes=3-8", "--out", folder)
        .assertRefused("dimension 8", "4 dimensions");
    Outcome.of("run", "sobol", "--normal", "--randomize=shift", "--out", folder)
        .assertRefused("--normal");
  }
}
