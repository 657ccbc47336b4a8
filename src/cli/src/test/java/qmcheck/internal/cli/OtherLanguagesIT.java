package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the manual's instructions for Python, C and Node in the unpacked release archive. */
@EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
@EnabledIfEnvironmentVariable(named = "QMCHECK_LIBRARIES", matches = ".+")
class OtherLanguagesIT {
  private static final String PYTHON = System.getenv("QMCHECK_PYTHON");

  private static Path home;

  @TempDir Path folder;
  private Shell shell;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    home = ArchiveIT.unpackIn(parent);
  }

  @BeforeEach
  void enterFolder() {
    shell =
        Shell.in(folder)
            .with("QMCHECK", home.toString())
            .with("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
  }

  @Test
  void thePytestRecipePassesSoundPointsAndShowsTheFindingsOfOthers() throws IOException {
    Files.writeString(folder.resolve("test_quality.py"), manual("# test_quality.py"));
    Files.writeString(folder.resolve("gen.py"), manual("# gen.py"));
    assertThat(shell.run(PYTHON, "-B", "-m", "pytest").out()).contains("1 passed");

    Files.writeString(folder.resolve("gen.py"), "def sample(d, n, seed): return [[1.0] * d] * n");
    assertThat(shell.run(PYTHON, "-B", "-m", "pytest").out())
        .contains("1 failed", "contract.range");
  }

  @Test
  void theCInstructionsGiveAVerdict() throws IOException {
    Files.writeString(folder.resolve("golden.c"), manual("/* golden.c */"));
    Outcome outcome = shell.run("sh", "-ec", manual("cc -O2"));
    assertThat(outcome.out()).contains("Recognised as: Kronecker");
    assertThat(outcome.code()).isZero();
    assertThat(SavedRun.in(folder.resolve("qmcheck-report")).finding("timing")).startsWith("pass");
  }

  @ParameterizedTest
  @CsvSource({"cc -std=c99", "c++ -x c++ -std=c++11"})
  void theSamplerCompilesCleanlyAndKeepsItsClaims(String compiler) {
    compile(compiler, home.resolve("src/serve/sobol2d.c"));
    SavedRun result =
        SavedRun.of("serve:'" + folder.resolve("server") + "'", folder, "--only=contract,claims");
    assertThat(Stream.of("contract.seek", "claims.net", "claims.randomized").map(result::finding))
        .allMatch(finding -> finding.startsWith("pass"));
  }

  @Test
  void aStreamInCppMayPrintRefuseThrowAndLeaveACoordinateUnwritten() throws IOException {
    String program =
        """
        #include "qmcheck.h"
        #include <stdexcept>
        static void next(qmcheck_stream *stream, double *point) {
          if (stream->index == 7) puts("ok");
          if (stream->index == 100 && stream->seed == 2) qmcheck_limit("at most %d points", 100);
          if (stream->seed == 3) throw std::logic_error("no\\ntable");
          point[0] = (double)stream->index / (double)stream->size;
        }
        int main() { puts("starting"); return qmcheck_serve_stream(next, "seek"); }
        """;
    compile("c++", Files.writeString(folder.resolve("stream.cpp"), program));
    String source = "serve:'" + folder.resolve("server") + "'";

    assertThat(Outcome.of("points", source, "--dim=1", "--skip=6", "--points=2").out())
        .isEqualTo("0.75\n0.875\n");
    assertThat(Outcome.of("points", source, "--seed=2").err())
        .contains("refused: at most 100 points");
    assertThat(Outcome.of("points", source, "--seed=3").err())
        .contains("threw std::exception: no table");
    assertThat(
            SavedRun.of(source, folder, "--dim=2", "--only=contract.range")
                .finding("contract.range"))
        .startsWith("fail")
        .contains("writ");
  }

  @ParameterizedTest
  @CsvSource({
    "'if (s->index == 900) raise(SIGFPE);', '', 1, died of SIGFPE",
    "'', abort();, 1, died of SIGABRT",
    "'if (s->index == 70 && fork()) wait(NULL);', '', 0, PASS"
  })
  void aCServerThatDiesIsToldWhyAndOneThatForksAnswersOnce(
      String inNext, String inClose, int code, String words) throws IOException {
    String program =
        """
        #include "qmcheck.h"
        #include <signal.h>
        #include <sys/wait.h>
        static void next(qmcheck_stream *s, double *point) {
          %s
          point[0] = (uint32_t)(s->index * 2654435769u) / 4294967296.0;
        }
        static void release(qmcheck_stream *s) { (void)s; %s }
        int main(void) {
          qmcheck_generator generator = {next, NULL, NULL, release};
          return qmcheck_serve(generator, "max-dim=1");
        }
        """;
    compile("cc", Files.writeString(folder.resolve("main.c"), program.formatted(inNext, inClose)));
    Outcome outcome = shell.run("sh", "-c", "qmcheck run serve:./server --only contract.range");
    assertThat(outcome.out()).contains(words).doesNotContain("LimitException");
    assertThat(outcome.code()).isEqualTo(code);
  }

  /** Here the bridge is imported from the JAR, where its frames have other file names. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          errors.py:sample({points}, 20000, array_in_if) | 1 | truth value
          errors.py:sample({points}, 20000, raises)      | 0 | at most 20000 points
          layouts.py:flat                                | 2 | reshape
          """)
  void thePackagedBridgeTellsBugsFromLimitsAndShapes(String source, int code, String words) {
    Outcome outcome =
        shell.run(
            home.resolve("bin/qmcheck"),
            "run",
            "python:" + Path.of("src/test/resources/python").toAbsolutePath() + "/" + source,
            "--python=" + PYTHON,
            "--battery=quick",
            "--only=contract.range,late-indices");
    assertThat((outcome.out() + outcome.err()).replaceAll("\\s+", " ")).contains(words);
    assertThat(outcome.code()).isEqualTo(code);
  }

  @Test
  void theNodeExampleServesHaltonsPoints() {
    Outcome outcome =
        shell.run(
            "sh",
            "-c",
            "qmcheck points \"serve:node '$QMCHECK/src/serve/halton.js'\" --dim 3 --skip 5 --points 2");
    assertThat(outcome.points())
        .isDeepEqualTo(new double[][] {{5.0 / 8, 7.0 / 9, 1.0 / 25}, {3.0 / 8, 2.0 / 9, 6.0 / 25}});
  }

  private void compile(String compiler, Path file) {
    String command =
        compiler + " -Wall -Wextra -pedantic -I \"$QMCHECK/src/serve\" -o server \"$0\"";
    assertThat(shell.run("sh", "-c", command, file)).isEqualTo(new Outcome(0, "", ""));
  }

  /** Returns the block of code in docs/reference/sources.md that starts so. */
  private static String manual(String start) throws IOException {
    String page = Files.readString(home.resolve("docs/reference/sources.md"));
    int from = page.indexOf("\n" + start) + 1;
    assertThat(from).as(start).isPositive();
    return page.substring(from, page.indexOf("```", from));
  }
}
