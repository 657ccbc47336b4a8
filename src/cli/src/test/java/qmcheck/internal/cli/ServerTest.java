package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.internal.cli.source.Reading;
import qmcheck.internal.cli.source.Sources;

/** The {@code serve:} source, against servers of a few lines of shell. */
@DisabledOnOs(OS.WINDOWS)
class ServerTest {
  private static final String UINT32 = "ok protocol=1 type=uint32 max-dim=1";
  private static final String ZEROS = "echo data $((4 * n)); head -c $((4 * n)) /dev/zero; echo ok";

  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    Processes.assertNoneLeft();
  }

  @ParameterizedTest
  @CsvSource({
    "uint32, 4, \\0\\0\\0\\300, 0.75",
    "float32, 4, \\0\\0\\200\\76, 0.25",
    "float64, 8, \\0\\0\\0\\0\\0\\0\\344\\77, 0.625"
  })
  void decodesEachType(String type, int bytes, String octal, String point) {
    String next = "echo data " + bytes + "; printf '" + octal + "'; echo ok";
    assertThat(points(server("ok protocol=1 max-dim=1 type=" + type, next), "--points=1"))
        .isEqualTo(new Outcome(0, point + "\n", ""));
  }

  @Test
  void sendsTheRequestsOfTheProtocolAndReadsNothingAhead() {
    points(server(UINT32 + " seek", ZEROS), "--skip=5", "--points=3", "--seed=-1");
    assertThat(folder.resolve("requests"))
        .hasContent("describe 32\nopen 0 1 8 18446744073709551615\nseek 0 5\nnext 0 3\nclose 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exit 0                                          | exited with status 0 on 'next 0 2'
          kill -9 $$                                      | died of SIGKILL
          kill -FPE $$                                    | died of SIGFPE (an arithmetic fault
          sleep 300                                       | hung: it gave no answer to 'next 0 2'
          echo ok                                         | with no points
          echo data 4; printf abcd; echo ok               | with 4 bytes of points, not 8
          echo data 8; printf abc; sleep 300              | short: 3 bytes came of 8
          echo debugging                                  | "debugging", which is no reply
          echo data 8; echo oops; printf abcdefgh; echo ok | after the points, which is no reply
          cat /dev/zero                                   | which is no reply
          """)
  @Tag("slow")
  void aServerThatGoesWrongIsAFaultWithTheEndOfItsOutput(String next, String message) {
    String timeout = next.contains("sleep") ? "2" : "30";
    Outcome outcome =
        points(
            server(UINT32, "echo trouble ahead >&2; " + next), "--points=2", "--timeout", timeout);
    assertThat(outcome.err()).contains(message, "trouble ahead");
    assertThat(outcome.code()).isEqualTo(1);
  }

  @Test
  void whatACrashedServerStartedEndsWithIt() throws IOException {
    Path pid = folder.resolve("pid");
    points(server(UINT32, "sleep 300 & echo $! >'" + pid + "'; exit 3"));
    Processes.assertEnds(Long.parseLong(Files.readString(pid).strip()));
  }

  @Test
  void aStatedLimitIsSoundAndACrashIsNotWhateverItPrints() {
    String past = "drawn=$((drawn + n)); if [ $drawn -gt 1024 ]; then %s; else " + ZEROS + "; fi";
    SavedRun refused = range(server(UINT32, past.formatted("echo limit 1024 points")));
    assertThat(refused.finding("contract.range")).startsWith("pass");

    String crash = "echo index exceeds the limit >&2; exit 1";
    assertThat(range(server(UINT32, past.formatted(crash))).finding("contract.range"))
        .startsWith("error: The generator exited with status 1");
  }

  @ParameterizedTest
  @CsvSource({"error at most 1024 points, pass", "bug at most 1024 points, error"})
  void anErrorThatStatesALimitIsQuotedUnlessItIsCalledABug(String reply, String status) {
    String next = "drawn=$((drawn + n)); if [ $drawn -gt 1024 ]; then echo %s; else %s; fi";
    SavedRun result = range(server(UINT32, next.formatted(reply, ZEROS)));
    assertThat(result.finding("contract.range")).startsWith(status);
    assertThat(result.json().path("headline") + " " + result.notes())
        .contains("at most 1024 points");
  }

  @ParameterizedTest
  @CsvSource({
    "kill -ABRT $$, died of SIGABRT",
    "kill -SEGV $$, died of SIGSEGV",
    "exit 0, exited with status 0",
    "echo error double free, failed: double free"
  })
  void aServerThatGoesWrongInCloseFails(String close, String message) {
    String source = server(UINT32, ZEROS + " ;; close) " + close);
    SavedRun result = SavedRun.of(source, folder, "--only=contract.range,contract.repeatability");
    assertThat(result.finding("contract.range")).startsWith("error").contains(message, "closed");
    assertThat(result.check("contract.range").toString())
        .contains("qmcheck_limit")
        .doesNotContain("LimitException");
    assertThat(result.finding("contract.repeatability")).startsWith("pass");
    assertThat(points(source, "--points=1").code()).isEqualTo(1);
  }

  @Test
  void aLineMayHave8192BytesAndALongerOneIsNeverCutInSilence() {
    String start = UINT32 + " name=";
    String longest = start + "x".repeat(8192 - start.length());
    assertThat(points(server(longest, ZEROS), "--points=1")).isEqualTo(new Outcome(0, "0.0\n", ""));
    points(server(longest + "x", ZEROS)).assertRefused("longer than the 8,192 bytes");

    // The rest of a long error must not be taken for the reply to close.
    SavedRun result =
        SavedRun.of(
            server(
                UINT32,
                "[ $n = 512 ] && echo limit " + "y".repeat(20_000) + " && continue; " + ZEROS),
            folder,
            "--only=contract.range,contract.repeatability");
    assertThat(result.verdict()).isEqualTo("pass");
    assertThat(result.notes().toString()).contains("y [cut after 8,192 bytes]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"::error::x", "##[error]x", "##vso[task.complete]", "##teamcity[x]"})
  void aServersTextIsNoCommandToACiRunner(String command) {
    String description = UINT32 + " name='" + command + "' note='" + command + "'";
    String prints = "echo '" + command + "' >&2; ";
    List<Outcome> outcomes =
        List.of(
            Outcome.ofQuickRun(server(description, prints + "exit 1"), folder),
            Outcome.of("report", folder, "--out", folder),
            points(server(description, prints + "exit 1")),
            points(server(description, prints + ZEROS), "--points=1"),
            Outcome.of("measure", server(description, ZEROS), "--metric=l2-star", "--points=4"));
    for (Outcome outcome : outcomes) {
      String console = outcome.out() + outcome.err();
      assertThat(console).doesNotContainPattern("(?m)^\\s*::|##\\w*\\[");
      assertThat(console.replace("\\u003A", ":").replace("\\u005B", "[")).contains(command);
    }
    assertThat(SavedRun.in(folder).json().path("subject").path("name").asText()).isEqualTo(command);
  }

  @ParameterizedTest
  @CsvSource({
    "sobol, fail, skipped, 2",
    "sobol, warn, skipped, 2",
    "'exec:echo 1.5 {dim}', fail, fail, 1"
  })
  void aComparisonWithAnUnjudgedSourceIsNoPass(
      String other, String failOn, String verdict, int code) {
    String refusing = server(UINT32 + " name=refusing", "echo limit no points today");
    Object[] command = {
      "compare", other, refusing, "--only=contract.range", "--fail-on", failOn, "--out", folder
    };
    Outcome outcome = Outcome.of(command);
    assertThat(outcome.code()).isEqualTo(code);
    assertThat(outcome.out()).contains("no points today");
    assertThat(SavedRun.in(folder).verdict()).isEqualTo(verdict);
    assertThat(Outcome.of("report", folder, "--out", folder).out()).isEqualTo(outcome.out());
  }

  @Test
  void theChecksAfterACrashGetANewServer() {
    Path crashed = folder.resolve("crashed");
    String once = "[ $n = 512 -a ! -e '" + crashed + "' ] && : >'" + crashed + "' && exit 1; ";
    SavedRun result =
        SavedRun.of(
            server(UINT32, once + ZEROS), folder, "--only=contract.range,contract.repeatability");
    assertThat(result.finding("contract.range")).startsWith("error");
    assertThat(result.finding("contract.repeatability")).startsWith("pass");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ok protocol=2 type=uint32             | speaks protocol 2
          ok type=uint32                        | names no protocol
          ok protocol=1 type=double             | type=float64
          ok protocol=1 type=uint32 randomised  | randomised
          ok protocol=1 type=uint32 max-dim=0   | max-dim must be a whole number
          ok protocol=1 type=uint32 net=1:0     | base >= 2
          unusable Install the tables first     | Install the tables first
          """)
  void aDescriptionThatCannotBeUsedIsRefused(String reply, String message) {
    points(server(reply, ZEROS)).assertRefused(message);
  }

  @Test
  void aServerThatCannotStartIsRefused() {
    points("serve:no-such-program").assertRefused("not on the PATH");
    points("serve:sh -c no-such-program").assertRefused("Install", "no-such-program");
    points("serve:").assertRefused("needs a command");
    points("serve:sh gen.sh {dim}").assertRefused("no placeholders", "exec:");
  }

  @Test
  void limitsAndClaimsComeFromTheDescription() {
    String source = server(UINT32 + " name='all zeros' min-points=4 max-points=64 net=2:0", ZEROS);
    points(source, "--points=65").assertRefused("all zeros has only 64 points");
    points(source, "--dim=2").assertRefused("at most 1 dimension");
    assertThat(points(source, "--points=3").err()).contains("least size is 4 points");
    assertThat(SavedRun.of(source, folder, "--only=claims.net").finding("claims.net"))
        .startsWith("fail");
  }

  @Test
  void aServersOwnTimeIsReported() {
    String source = server(UINT32 + " seek", ZEROS.replace("echo ok", "echo ok 2560"));
    try (Sources sources = new PluginOptions().open(Reading.PLAIN, Outcome.silentTerminal())) {
      assertThat(sources.one(source).guarded().time(1, 1, 256, 3))
          .containsExactly(2560, 2560, 2560);
    }
  }

  @ParameterizedTest
  @CsvSource({"open, 100", "next, 100", "close, 100", "none, 0"})
  @Tag("slow")
  void aSecondRunDrawsTheSeedsAndChangesNoFinding(String failing, int seed) throws IOException {
    assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
    // The one coordinate depends on the seed. The independence check takes seeds 2 to 257.
    String script =
        """
        while read -r verb id n size seed; do
          [ $verb = open ] && eval seed$id=$seed && echo $$ >>"$1"
          eval seed=\\$seed$id
          if [ $verb = %s ] && [ $seed = %s ]; then echo error no such seed; continue; fi
          case $verb in
            describe) echo "%s $2" ;;
            next)
              echo data $((4 * n))
              while [ $((n -= 1)) -ge 0 ]; do printf %%04d $((seed * seed %% 9973)); done
              echo ok ;;
            *) echo ok ;;
          esac
        done
        """
            .formatted(failing, seed, UINT32);
    Path file = Files.writeString(folder.resolve("server.sh"), script);
    String only = "--only=contract.repeatability,randomization.independence";
    List<String> findings = new ArrayList<>();
    for (int runs = 1; runs <= 2; runs++) {
      Path openers = folder.resolve("openers" + runs);
      String source = "serve:sh '" + file + "' '" + openers + (runs == 2 ? "' threads" : "'");
      SavedRun run = SavedRun.of(source, folder, only);
      findings.add(run.finding("randomization.independence"));
      assertThat(Set.copyOf(Files.readAllLines(openers))).hasSize(runs);
    }
    assertThat(findings.get(1)).isEqualTo(findings.get(0));
    assertThat(findings.get(0).contains("no such seed")).isEqualTo(seed > 0);
  }

  private SavedRun range(String source) {
    return SavedRun.of(source, folder, "--only=contract.range");
  }

  private static Outcome points(String source, Object... options) {
    return Outcome.of(Stream.concat(Stream.of("points", source), Arrays.stream(options)).toArray());
  }

  /** Returns a source that logs each request, and runs these commands for {@code next ID n}. */
  private String server(String description, String next) {
    String script =
        """
        while read -r verb id n rest; do
          echo $verb $id $n $rest >>'%s'
          case $verb in
            describe) echo "%s" ;;
            open) drawn=0; echo ok ;;
            next) %s ;;
            *) echo ok ;;
          esac
        done
        """
            .formatted(folder.resolve("requests"), description, next);
    try {
      return "serve:sh '" + Files.writeString(folder.resolve("server.sh"), script) + "'";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
