package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page from its first line with the release archive. A block that starts with a file's
 * name is saved, each shell command is run, and a block of text must appear in the last output,
 * where "…" stands for anything.
 */
@Tag("slow")
@EnabledIfEnvironmentVariable(named = "QMCHECK_PYTHON", matches = ".+")
class ManualIT {
  private static final Pattern FILE = Pattern.compile("(?:#|/\\*) (\\w+\\.\\w+)(, continued)?");
  private static final Pattern EXIT_CODE = Pattern.compile("# exits with (\\d)");

  private static Path home;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path parent) throws IOException {
    home = ArchiveIT.unpackIn(parent);
    Files.createSymbolicLink(home.resolve("bin/python3"), Path.of(System.getenv("QMCHECK_PYTHON")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/libraries.md",
        "docs/renderers.md",
        "docs/integrate.md"
      })
  void everyCommandDoesWhatThePageSays(String page) throws IOException {
    Files.createSymbolicLink(folder.resolve("qmcheck"), home.resolve("bin/qmcheck"));
    Shell shell =
        Shell.in(folder)
            .with("QMCHECK", home.toString())
            .with("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    List<String> outputs = new ArrayList<>();
    for (ManualPage.Block block : ManualPage.read(ManualPage.ROOT.resolve(page)).blocks()) {
      Matcher file = FILE.matcher(block.code());
      if (block.language().equals("sh")) {
        commands(block.code()).forEach(command -> outputs.add(run(shell, command)));
      } else if (block.language().equals("text")) {
        assertThat(squeezed(outputs.get(outputs.size() - 1)))
            .containsSubsequence(
                Stream.of(block.code().split("…", -1)).map(ManualIT::squeezed).toList());
      } else if (file.lookingAt()) {
        Files.writeString(
            folder.resolve(file.group(1)),
            block.code(),
            StandardOpenOption.CREATE,
            file.group(2) == null
                ? StandardOpenOption.TRUNCATE_EXISTING
                : StandardOpenOption.APPEND);
      }
    }
    assertThat(outputs).isNotEmpty();
  }

  /** The command that runs the tests is already running. */
  private static Stream<String> commands(String code) {
    return code.replace("\\\n", " ").lines().filter(line -> !line.startsWith("mvn verify"));
  }

  private static String run(Shell shell, String command) {
    Matcher stated = EXIT_CODE.matcher(command);
    Outcome outcome = shell.run("sh", "-c", command);
    assertThat(outcome.code())
        .as("%s%n%s%s", command, outcome.out(), outcome.err())
        .isEqualTo(stated.find() ? Integer.parseInt(stated.group(1)) : 0);
    return outcome.out();
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
