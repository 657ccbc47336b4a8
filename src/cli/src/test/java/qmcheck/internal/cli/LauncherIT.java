package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./qmcheck} builds. A script stands in for Maven, and links the real JARs. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherIT {
  private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds.log
      echo "maven speaks"
      [ -e broken ] && exit 1
      sleep 1
      mkdir -p src/cli/target
      ln -sfn "$REAL_LIB" src/cli/target/lib
      : >src/cli/target/built
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;
  private Path link;
  private Shell shell;

  @BeforeEach
  void layOutACheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    for (String name : List.of("qmcheck", "src/cli/src/dist/lib/start.sh")) {
      Files.createDirectories(checkout.resolve(name).getParent());
      Files.copy(ROOT.resolve(name), checkout.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    source = Files.createDirectories(checkout.resolve("api/src/main")).resolve("Source.java");
    Files.createFile(source);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    assertThat(Files.writeString(bin.resolve("mvn"), MAVEN).toFile().setExecutable(true)).isTrue();
    link = Files.createSymbolicLink(bin.resolve("q"), Path.of("../a checkout/qmcheck"));
    shell =
        Shell.in(folder)
            .with("PATH", bin + ":" + System.getenv("PATH"))
            .with("REAL_LIB", ROOT.resolve("src/cli/target/lib").toString());
  }

  @Test
  void twoStartsShareOneBuildWhoseOutputIsNoResult() throws IOException {
    Shell.Running first = shell.start(link, "--version");
    Shell.Running second = shell.start(link, "--version");
    List<Outcome> outcomes = List.of(first.finish(), second.finish());
    assertThat(outcomes).allMatch(outcome -> outcome.out().startsWith("qmcheck "));
    assertThat(outcomes).anyMatch(outcome -> outcome.err().contains("maven speaks"));
    assertThat(shell.run(link, "--version").err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void anEditedOrDeletedSourceIsBuiltAgain() throws IOException {
    shell.run(link, "--version");
    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    shell.run(link, "--version");
    Files.delete(source);
    shell.run(link, "--version");
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void neitherAFailedNorAKilledBuildBlocksTheNext() throws IOException {
    Path broken = Files.createFile(checkout.resolve("broken"));
    Shell.Running failing = shell.start(link, "--version");
    failing.finish().assertRefused("The build failed");
    Files.delete(broken);
    Path deadOwner = Path.of(Long.toString(failing.process().pid()));
    Files.createSymbolicLink(checkout.resolve(".build-lock"), deadOwner);
    assertThat(shell.run(link, "--version").code()).isZero();
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds.log")).size();
  }
}
