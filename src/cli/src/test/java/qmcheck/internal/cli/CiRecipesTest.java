package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of docs/ci.md in a repository whose last commit spoils its table. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class CiRecipesTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```\\w+\\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)^\\s*(?:- )?(?:run: |sh ')?((?:git|cat|(?:tools/qmcheck/)?qmcheck) .*?)'?$");

  @TempDir Path repository;

  @BeforeEach
  void commitAGoodTableAndThenABadOne() throws IOException, InterruptedException {
    Path launcher = Files.createDirectories(repository.resolve("tools/qmcheck")).resolve("qmcheck");
    Files.writeString(
        launcher, "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 qmcheck.cli.Main \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    String commit =
        "git add directions.txt && git -c user.name=test -c user.email=test@example.org commit -qm table";
    Files.writeString(repository.resolve("directions.txt"), TableText.GOOD);
    assertThat(
            shell("git init -q && " + commit + " && git branch target && git remote add origin ."))
        .isZero();
    Files.writeString(repository.resolve("directions.txt"), TableText.BAD);
    assertThat(shell(commit)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GitHub Actions", "GitLab", "Jenkins"})
  void aRecipeFailsTheGateAndNothingElse(String heading) throws IOException, InterruptedException {
    String recipe = blocks("docs/ci.md", heading).get(0);
    for (String command : commands(recipe)) {
      assertThat(shell(command)).as(command).isEqualTo(command.contains("qmcheck gate") ? 1 : 0);
    }

    assertThat(repository.resolve("qmcheck-report/summary.md"))
        .content()
        .contains("dimensions 28 and 35", "baseline.txt");
    for (Matcher path = Pattern.compile("qmcheck-report[\\w/.]*").matcher(recipe); path.find(); ) {
      assertThat(repository.resolve(path.group())).exists();
    }
  }

  @ParameterizedTest
  @CsvSource({"GitHub Actions, 3", "GitLab, 20", "Jenkins, 39"})
  void aRecipeFailsATableThatWasCutShort(String heading, int rows)
      throws IOException, InterruptedException {
    Files.writeString(repository.resolve("directions.txt"), TableText.first(rows));
    for (String command : commands(blocks("docs/ci.md", heading).get(0))) {
      assertThat(shell(command)).as(command).isEqualTo(command.contains("qmcheck gate") ? 1 : 0);
    }

    assertThat(repository.resolve("qmcheck-report/summary.md")).content().contains("cut short");
  }

  @Test
  void theOpeningCommandsFailAndThenRepair() throws IOException, InterruptedException {
    List<String> commands = commands(blocks("docs/ci.md", "Gate, and repair").get(0));
    StringBuilder codes = new StringBuilder();
    for (String command : commands) {
      codes.append(shell(command));
    }

    assertThat(codes).hasToString("0100");
  }

  /** src/junit/example/check.sh builds that project. */
  @Test
  void theMavenRecipeIsTheExampleProject() throws IOException {
    Path example = ROOT.resolve("src/junit/example");
    String project =
        Files.readString(example.resolve("pom.xml"))
            + Files.readString(example.resolve("src/test/java/org/example/DirectionsTest.java"));

    assertThat(blocks("docs/reference/java.md", "JUnit"))
        .hasSize(2)
        .allSatisfy(block -> assertThat(project).containsIgnoringWhitespaces(block));
  }

  private static List<String> blocks(String file, String heading) throws IOException {
    String page = "\n" + Files.readString(ROOT.resolve(file));
    String section = page.split("\n#+ " + heading + "\n", 2)[1].split("\n#+ ", 2)[0];
    return BLOCK.matcher(section).results().map(block -> block.group(1)).toList();
  }

  private static List<String> commands(String block) {
    return COMMAND.matcher(block).results().map(command -> command.group(1)).toList();
  }

  private int shell(String command) throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(repository.toFile());
    Map<String, String> environment = shell.environment();
    // Under a Git hook, these would point at the project's own repository.
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    environment.put("GIT_CONFIG_GLOBAL", "/dev/null");
    environment.put("PATH", repository.resolve("tools/qmcheck") + ":" + environment.get("PATH"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    environment.put("GITHUB_STEP_SUMMARY", "step-summary.md");
    environment.put("CI_MERGE_REQUEST_DIFF_BASE_SHA", "target");
    environment.put("CHANGE_TARGET", "target");
    Process process =
        shell.redirectErrorStream(true).redirectOutput(repository.resolve("log").toFile()).start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as(command).isTrue();
      return process.exitValue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}
