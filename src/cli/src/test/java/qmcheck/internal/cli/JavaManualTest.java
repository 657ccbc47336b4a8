package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the program of docs/reference/java.md as it is printed there. */
class JavaManualTest {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void theProgramJudgesAGeneratorAndPrintsItsFindings() throws Exception {
    String page = Files.readString(Path.of("../../docs/reference/java.md"));
    Files.writeString(folder.resolve("Judge.java"), page.split("```(java)?", -1)[1]);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Judge.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(process.waitFor()).as(printed).isZero();
    assertThat(printed)
        .startsWith("FAIL: latin-hypercube")
        .contains("[fail] pairs.coupling", "Measured: ");
    assertThat(folder.resolve("report/index.html")).content().contains("latin-hypercube");
  }
}
