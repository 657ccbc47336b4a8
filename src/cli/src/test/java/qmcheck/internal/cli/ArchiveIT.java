package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.example.fixture.Unruly;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The product as users get it: the release archive, unpacked in a path with a space. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class ArchiveIT {
  private static final Path EXAMPLE = built("example-plugin");
  private static final Path SSJ = built("example-ssj-plugin");
  private static final String SOBOL_POINTS = "0.0 0.0\n0.5 0.5\n0.75 0.25\n";

  /** The van der Corput sequence, for awk. */
  private static final String RADICAL_INVERSE =
      "BEGIN { for (i = 0; i < n; i++) { x = 0; f = 1;"
          + " for (k = i; k > 0; k = int(k / 2)) { f /= 2; x += f * (k % 2) }"
          + " printf \"%.17g\\n\", x } }";

  /** A terabyte of address space. */
  private static final long AMPLE_KILOBYTES = 1L << 30;

  private static Path home;
  private static Path qmcheck;

  @TempDir Path folder;
  private Shell shell;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    home = unpackIn(parent);
    qmcheck = home.resolve("bin/qmcheck");
  }

  /** Unpacks the archive, and returns its top folder. */
  static Path unpackIn(Path parent) throws IOException {
    Path top = Files.createDirectory(parent.resolve("with a space"));
    String archive = System.getProperty("qmcheck.archive");
    assertThat(
            Shell.in(parent).run("tar", "-xzf", archive, "-C", top, "--strip-components=1").code())
        .isZero();
    return top;
  }

  @BeforeEach
  void enterFolder() {
    shell = Shell.in(folder);
  }

  @Test
  void holdsWhatAUserNeedsAndNoPeerLibrary() {
    assertThat(
            Stream.of(
                "LICENSE", "NOTICE", "bin/qmcheck.cmd", "docs/reference/sources.md", "plugins"))
        .allMatch(name -> Files.exists(home.resolve(name)));
    assertThat(home.resolve("completion/qmcheck.bash")).content().contains("--battery", "thorough");
    assertThat(home.resolve("lib").toFile().list()).noneMatch(n -> n.matches(".*(ssj|example).*"));
  }

  @Test
  void scoresTheExamplePlugin() {
    Outcome outcome = shell.run(qmcheck, "run", EXAMPLE, "--battery", "quick", "--dim", 2);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).startsWith("commons-math-sobol").contains("PASS");
    assertThat(outcome.code()).isZero();
    assertThat(folder.resolve("qmcheck-report/index.html")).content().contains("Commons Math");
  }

  @Test
  void neverLendsAPluginItsOwnCommonsMath() {
    Path unshaded = EXAMPLE.resolveSibling("original-example-plugin.jar");
    Outcome outcome = shell.run(qmcheck, "points", unshaded);
    assertThat(outcome.err()).contains("needs the class org.apache.commons.math3", "--classpath");
    assertThat(outcome.code()).isEqualTo(2);
  }

  @Test
  void findsTheExamplePluginInThreeWays() throws IOException {
    String id = "commons-math-sobol";
    shell.run(qmcheck, "points", id).assertRefused("no generator or file");
    Outcome given = shell.run(qmcheck, "points", id, "--dim=2", "--points=3", "-cp", EXAMPLE);
    assertThat(given).isEqualTo(new Outcome(0, SOBOL_POINTS, ""));

    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classpath = home.resolve("lib/*") + ":" + EXAMPLE;
    Outcome inherited =
        shell.run(
            java, "-cp", classpath, "qmcheck.cli.Main", "points", id, "--dim=2", "--points=3");
    assertThat(inherited.out()).isEqualTo(SOBOL_POINTS);

    Path installed = Files.copy(EXAMPLE, home.resolve("plugins/example.jar"));
    Path broken = Files.writeString(home.resolve("plugins/broken.jar"), "404 Not Found");
    try {
      Outcome listed = shell.run(qmcheck, "list");
      assertThat(listed.out()).contains(id, "exponential-of-mean");
      assertThat(listed.err()).contains("broken.jar cannot be read");
      assertThat(shell.run(qmcheck, "run", "sobol", "--only=contract.range", "--dim=2").code())
          .isZero();
    } finally {
      Files.delete(installed);
      Files.delete(broken);
    }
  }

  @Test
  void comparesTheGeneratorsOfSsj() {
    Outcome outcome =
        shell.run(qmcheck, "run", SSJ, "--battery=quick", "--dim=3", "--only=contract");
    assertThat(outcome.out())
        .contains("ssj-sobol", "ssj-sobol-shift", "ssj-sobol-lms", "ssj-halton", "ssj-faure");
    assertThat(outcome.code()).isZero();
  }

  @Test
  void catchesTheStepAfterAJumpInSsjsOwnFaureIterator() {
    String source = "class:org.example.ssj.SsjFaure$Unmended";
    Outcome outcome =
        shell.run(
            qmcheck,
            "run",
            source,
            "-cp",
            SSJ,
            "--dim=3",
            "--only=contract.seek",
            "--battery=quick");
    assertThat(outcome.out()).contains("FAIL", "contract.seek");
    assertThat(outcome.code()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"Sobol, Recognised as: Sobol", "Halton, returns zeros from index 2^31"})
  void scoresAClassOfCommonsMathWithNoCode(String name, String finding) {
    String source = "class:org.apache.commons.math3.random." + name + "SequenceGenerator";
    String only = "--only=contract,late-indices";
    Path libraries = home.resolve("lib/*");
    Outcome outcome =
        shell.run(qmcheck, "run", source, "--battery=quick", "--dim=2", only, "-cp", libraries);
    assertThat(outcome.out()).contains(finding);
    assertThat(outcome.code()).isZero();
  }

  @Test
  void scoresAScript() throws IOException {
    Files.writeString(folder.resolve("gen.awk"), RADICAL_INVERSE);
    String source = "exec:awk -v n={points} -f gen.awk";
    Outcome outcome = shell.run(qmcheck, "run", source, "--battery=quick", "--only=contract");
    assertThat(outcome.out()).startsWith("awk").contains("PASS");
    assertThat(outcome.code()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noProcessOutlivesAKilledRun(boolean plugin) {
    Object source =
        plugin
            ? PluginJar.of(Unruly.Broods.class).write(folder.resolve("plugin.jar"))
            : "exec:sh -c 'sleep 300; echo {dim}'";
    assertNoneOutlives(shell.start(qmcheck, "run", source, "--timeout=300").process());
  }

  private static void assertNoneOutlives(Process run) {
    try {
      Processes.await("the sleeper", () -> run.descendants().anyMatch(ArchiveIT::sleeps));
      List<Long> offspring = run.descendants().map(ProcessHandle::pid).toList();
      run.destroyForcibly();
      offspring.forEach(Processes::assertEnds);
    } finally {
      run.destroyForcibly();
    }
  }

  @Test
  void runsThroughALinkAndEndsQuietlyInAClosedPipe() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), folder.relativize(qmcheck));
    assertThat(shell.run("sh", "-c", "./link points sobol --dim 2 --points 2^40 | head -n 3"))
        .isEqualTo(new Outcome(0, SOBOL_POINTS, ""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void readsAFileWhoseNameIsNotAsciiInTheCLocale() {
    String script = "f=$(printf 'd\\303\\251.txt'); echo 0.5 >$f; \"$0\" points $f; rm $f";
    assertThat(shell.with("LC_ALL", "C").run("sh", "-c", script, qmcheck).out()).isEqualTo("0.5\n");
  }

  @Test
  void aJvmThatCannotStartSaysWhy() {
    shell.with("JAVA_OPTS", "-Xnonsense").run(qmcheck, "list").assertRefused("-Xnonsense");
    shell.with("JAVA_OPTS", "-XX:+Nonsense").run(qmcheck, "list").assertRefused("Nonsense");
    shell.with("JAVA_HOME", folder.toString()).run(qmcheck, "list").assertRefused("no bin/java");
  }

  /** In kilobytes: too little for the code cache, and for the space of classes. */
  @ParameterizedTest
  @ValueSource(ints = {300_000, 1_000_000})
  @EnabledOnOs(OS.LINUX)
  void aJvmWithoutTheMemoryToStartIsNoFailedCheck(int limit) {
    shell.run(underLimit(limit, "list")).assertRefused("could not start", "ulimit");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void underAnAmpleLimitOnlyAFailedCheckExitsWithOne() throws IOException {
    assertThat(shell.run(underLimit(AMPLE_KILOBYTES, "points sobol --dim 2 --points 3")))
        .isEqualTo(new Outcome(0, SOBOL_POINTS, ""));
    assertThat(shell.run(underLimit(AMPLE_KILOBYTES, "points 'exec:false {dim}'")).code())
        .isEqualTo(1);

    // This Java passes the trial, and then ends as one does that is refused memory.
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\ncase \"$*\" in *--dry-run*) exit 0 ;; esac\nexit 1\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    shell
        .with("JAVA_HOME", folder.resolve("jdk").toString())
        .run(underLimit(AMPLE_KILOBYTES, "list"))
        .assertRefused("Java ended before qmcheck had finished");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void underALimitTooNoProcessOutlivesAKilledRun() {
    String command = "run 'exec:sh -c \"sleep 300; echo {dim}\"' --timeout=300";
    assertNoneOutlives(shell.start(underLimit(AMPLE_KILOBYTES, command)).process());
  }

  @Test
  void aMistakeLosesNoReportAndNoTextIsACommandToACiRunner() {
    Object[] run = {qmcheck, "run", "sobol", "--dim=2", "--only=contract.range"};
    assertThat(shell.run(run).code()).isZero();
    assertThat(shell.run(qmcheck, "report", "qmcheck-report/result.jsn").code()).isEqualTo(2);
    assertThat(SavedRun.in(folder.resolve("qmcheck-report")).verdict()).isEqualTo("pass");

    for (String typo : List.of("--x\n::error::x", "--##[error]")) {
      Outcome outcome = shell.run(qmcheck, "run", "sobol", typo);
      assertThat(outcome.err()).contains("error").doesNotContain("::error", "##[");
      assertThat(SavedRun.in(folder.resolve("qmcheck-report")).verdict()).isEqualTo("skipped");
      assertThat(SavedRun.in(folder.resolve("qmcheck-report/previous")).verdict())
          .isEqualTo("pass");
    }
  }

  @Test
  void aComparisonWithASourceThatRefusesEverythingExitsWithTwo() {
    String refusing = "exec:sh -c 'echo at most 1 dimension, not {dim} >&2; exit 1'";
    Outcome outcome = shell.run(qmcheck, "compare", "sobol", refusing, "--only=contract.range");
    assertThat(outcome.out()).contains("1 passed", "could not be judged", "at most 1 dimension");
    assertThat(outcome.code()).isEqualTo(2);
  }

  private static Object[] underLimit(long kilobytes, String arguments) {
    return new Object[] {
      "sh", "-c", "ulimit -v " + kilobytes + "; exec \"$0\" " + arguments, qmcheck
    };
  }

  private static boolean sleeps(ProcessHandle process) {
    return process.info().command().orElse("").endsWith("sleep");
  }

  private static Path built(String module) {
    return Path.of("..", module, "target", module + ".jar").toAbsolutePath().normalize();
  }
}
