package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.example.fixture.LazyTable;
import org.example.fixture.NeedsLibrary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.internal.cli.plugin.PluginPath;

/** The verdicts that depend on a worker JVM or on the exit code. */
class VerdictsTest {

  @TempDir private Path report;

  @Test
  void aRunThatJudgedNothingExitsWithTwoAndNoOutputCallsItAPass() throws IOException {
    for (List<String> command :
        List.of(List.of("run", "sobol"), List.of("compare", "sobol", "halton"))) {
      Outcome outcome =
          Outcome.of(
              Stream.concat(
                      command.stream(), Stream.of("--dim", 1, "--only", "pairs", "--out", report))
                  .toArray());

      assertThat(outcome.code()).isEqualTo(2);
      assertThat(outcome.out() + outcome.err()).doesNotContainIgnoringCase("pass");
      for (String file : List.of("result.json", "junit.xml", "summary.md")) {
        assertThat(Files.readString(report.resolve(file))).doesNotContainIgnoringCase("pass");
      }
      assertThat(
              Outcome.of("report", report.resolve("result.json"), "--out", report.resolve("again"))
                  .code())
          .isEqualTo(2);
    }
  }

  @Test
  @Tag("slow")
  void aTableThatIsPublishedBeforeItIsFilledFails() throws IOException {
    Outcome outcome = run(LazyTable.class, "contract.threads");

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(report.resolve("result.json")).content().contains("thread-race");
  }

  @Test
  void aClassWhoseLibraryIsMissingIsNotJudged() throws IOException {
    Outcome outcome = run(NeedsLibrary.class, "contract");

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("org.absent.commons.math3.random.SobolSequenceGenerator");
  }

  /** Runs the class from a folder of its own, with Commons Math renamed so that it is missing. */
  private Outcome run(Class<?> type, String only) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    Path classes = report.resolve("classes");
    Files.createDirectories(classes.resolve(file).getParent());
    String bytes =
        Files.readString(PluginPath.locationOf(type).resolve(file), StandardCharsets.ISO_8859_1);
    Files.writeString(
        classes.resolve(file),
        bytes.replace("org/apache/", "org/absent/"),
        StandardCharsets.ISO_8859_1);
    return Outcome.of(
        "run",
        "class:" + type.getName(),
        "--classpath",
        classes,
        "--battery",
        "quick",
        "--dim",
        1,
        "--only",
        only,
        "--out",
        report);
  }
}
