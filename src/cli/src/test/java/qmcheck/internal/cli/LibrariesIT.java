package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the release archive on the real libraries of src/libraries/generators.json, and runs the
 * programs that confirm its findings. {@code -Dlibraries=REGEX} selects some by name, and {@code
 * -Dfindings=write} rewrites docs/findings.md.
 */
@EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
@EnabledIfEnvironmentVariable(named = "QMCHECK_LIBRARIES", matches = ".+")
class LibrariesIT {
  private static final Pattern SELECTED = Pattern.compile(System.getProperty("libraries", ""));

  /** By extension, the command that runs the program $0 of confirm/. $1 is a free file name. */
  private static final Map<String, String> RUNNERS =
      Map.of(
          "py", "\"$QMCHECK_PYTHON\" \"$0\"",
          "js", "NODE_PATH=target/node_modules node \"$0\"",
          "c", "cc -o \"$1\" \"$0\" -lgsl && \"$1\"",
          "cpp", "c++ -std=c++17 -o \"$1\" \"$0\" -lQuantLib && \"$1\"",
          "java",
              "\"$JAVA_HOME/bin/java\" -cp 'target/*:../example-ssj-plugin/target/example-ssj-plugin.jar' \"$0\"");

  /** A run leaves a core idle while it starts or waits for its server. */
  private static final ExecutorService TWO_AT_A_TIME = Executors.newFixedThreadPool(2);

  private static Path folder;
  private static Shell shell;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    folder = parent;
    Path installed = ArchiveIT.unpackIn(parent);
    shell =
        Shell.in(parent)
            .with("QMCHECK", installed.resolve("bin/qmcheck").toString())
            .with("FOLDER", Library.FOLDER.toString());
    // As the manual advises, and so that the runs start sooner.
    assertThat(inLibraries("QMCHECK_MAKE_ARCHIVE=yes \"$QMCHECK\" --version").code()).isZero();
    assertThat(installed.resolve("lib/qmcheck.jsa")).isNotEmptyFile();
  }

  @AfterAll
  static void stop() {
    TWO_AT_A_TIME.shutdownNow();
  }

  @TestFactory
  List<DynamicTest> eachGeneratorGetsItsVerdictNameAndCauses() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    List<CompletableFuture<String>> rows = new ArrayList<>();
    for (Library library : Library.all()) {
      for (Library.Run run : library.generators()) {
        String name = library.name() + " " + run.name() + " " + run.dimension();
        if (SELECTED.matcher(name).find()) {
          CompletableFuture<SavedRun> result =
              CompletableFuture.supplyAsync(() -> judge(run, name), TWO_AT_A_TIME);
          tests.add(dynamicTest(name, () -> verify(library, run, result.join())));
          String current = FindingsPage.currentRow(library, run);
          // A race that did not show this time keeps its row.
          rows.add(
              result.thenApply(
                  saved ->
                      saved.verdict().equals(run.verdict())
                          ? FindingsPage.row(library, run, saved)
                          : current));
        } else {
          rows.add(CompletableFuture.completedFuture(FindingsPage.currentRow(library, run)));
        }
      }
    }
    if ("write".equals(System.getProperty("findings"))) {
      tests.add(
          dynamicTest(
              "docs/findings.md",
              () -> write(rows.stream().map(CompletableFuture::join).toList())));
    }
    return tests;
  }

  /** Each program ends with a comment that holds its output. */
  @TestFactory
  Stream<DynamicTest> eachFindingIsConfirmedWithoutQmcheck() {
    // The folder also has defects that the battery does not find.
    return Stream.of(Library.confirmation("").toFile().list())
        .sorted()
        .filter(file -> SELECTED.matcher(file).find())
        .map(file -> dynamicTest(file, () -> confirm(Library.confirmation(file))));
  }

  @Test
  void aLibraryThatIsMissingFromTheClassPathIsNamed() {
    Outcome outcome =
        inLibraries(
            "\"$QMCHECK\" run class:net.finmath.randomnumbers.SobolSequence -cp target/finmath-lib.jar --out \"$0\"",
            folder.resolve("missing"));
    assertThat(outcome.out() + outcome.err())
        .contains("org.apache.commons.math3.random", "--classpath");
    assertThat(outcome.code()).isEqualTo(2);
  }

  /** The table expects the same of the generator, which refuses sets below 1,024 points. */
  @Test
  void aLatticeThatExistsInSomeSizesGetsTheFindingsOfItsFile() {
    String script =
        """
        "$QMCHECK" points 'serve:target/quantlib lattice' --dim 8 --points 2^14 |
          "$QMCHECK" run - --battery quick --out "$0"
        """;
    assertThat(inLibraries(script, folder.resolve("file")).code()).isZero();
    assertThat(SavedRun.in(folder.resolve("file")).findings())
        .extracting(finding -> finding.path("id").asText())
        .containsExactly("triples");
  }

  /** The scorecards stay in target/libraries, for a look at any that fails. */
  private static SavedRun judge(Library.Run run, String name) {
    Path report = Path.of("target/libraries", name.replaceAll("\\W+", "-")).toAbsolutePath();
    // The greatest dimension is declared only to spare the timing of slow libraries at s = 40.
    String options =
        " --battery quick --python \"$QMCHECK_PYTHON\" --out \"$0\" --dim $1 --max-dim $1";
    Outcome outcome =
        inLibraries("\"$QMCHECK\" run " + run.source() + options, report, run.dimension());
    assertThat(outcome.code()).as(outcome.err()).isIn(0, 1);
    return SavedRun.in(report);
  }

  private static void verify(Library library, Library.Run run, SavedRun saved) {
    assumeInstalledVersion(library);
    List<Library.Expected> due =
        run.findings().stream()
            .filter(one -> !one.byChance() || !saved.finding(one.check()).startsWith("pass"))
            .toList();
    assertThat(
            saved.findings().stream()
                .map(f -> f.path("id").asText() + ": " + f.path("causeId").asText()))
        .containsExactlyInAnyOrderElementsOf(
            due.stream().map(expected -> expected.check() + ": " + expected.cause()).toList());
    for (Library.Expected expected : due) {
      JsonNode finding = saved.check(expected.check());
      assertThat(finding.path("summary").asText() + " " + finding.path("witness").asText())
          .contains(expected.says());
    }
    assertThat(saved.verdict())
        .isEqualTo(due.isEmpty() && !run.findings().isEmpty() ? "pass" : run.verdict());
    assertThat(saved.check("randomization.scramble").path("summary").asText())
        .contains(run.randomization());
    // A few seeds of a linear scramble can suggest any rate.
    assertThat(saved.check("randomization.variance").toString()).doesNotContain("N^");
    if (run.recognised().isEmpty()) {
      assertThat(saved.recognised()).isEqualTo("no known structure");
    } else {
      assertThat(saved.recognised()).contains(run.recognised());
    }
  }

  /** Another version may have mended a defect, so the table says nothing of it. */
  private static void assumeInstalledVersion(Library library) {
    if (!library.debianPackage().isEmpty()) {
      String version = shell.run("dpkg-query", "-Wf", "${Version}", library.debianPackage()).out();
      assumeTrue(version.startsWith(library.version()), () -> library.name() + " is at " + version);
    }
  }

  private static void confirm(Path program) throws IOException {
    String[] parts = Files.readString(program).split("(#|//) Output:\n", -1);
    String name = program.getFileName().toString();
    String runner = RUNNERS.get(name.substring(name.indexOf('.') + 1));
    assertThat(parts[0]).doesNotContainIgnoringCase("qmcheck");
    assertThat(inLibraries(runner, program, folder.resolve("program")))
        .isEqualTo(new Outcome(0, parts[1].replaceAll("(?m)^(#|//) ", ""), ""));
  }

  private static void write(List<String> rows) throws IOException {

    String page = Files.readString(FindingsPage.FILE);
    Files.writeString(
        FindingsPage.FILE, FindingsPage.withReproductions(FindingsPage.withTable(page, rows)));
  }

  private static Outcome inLibraries(String script, Object... arguments) {
    Stream<Object> command = Stream.of("sh", "-c", "cd \"$FOLDER\" && " + script);
    return shell.run(Stream.concat(command, Arrays.stream(arguments)).toArray());
  }
}
