package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.example.fixture.Opinions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginChecksTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aCheckThatExitsIsSkippedAndTheNextOneStillRuns() {
    Path jar =
        PluginJar.of(Opinions.Exits.class, Opinions.Fails.class)
            .write(folder.resolve("checks.jar"));
    Outcome outcome =
        Outcome.ofQuickRun(
            "sobol", folder.resolve("report"), "--only", "plugin", "--classpath", jar);

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(folder.resolve("report/result.json"))
        .content()
        .contains(
            "The plugin's check exited with status 0",
            "plugin.fails",
            "Of 8 points the second is 0.5.",
            "not part of the battery")
        .contains("a figure", "its limit", "a place", "a reason", "a cure");
    assertThat(Outcome.of("list", "--classpath", jar).out())
        .containsPattern("plugin.fails .*checks.jar");
    Processes.assertNoneLeft();
  }
}
