package qmcheck.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Result;

class ReportFolderTest {
  @TempDir Path root;

  @Test
  void makesTheFolderOnlyWhenThereIsAReport() throws IOException {
    Path out = root.resolve("new folder/out");
    ReportFolder folder = ReportFolder.prepare(out);
    assertThat(root).isEmptyDirectory();
    assertThat(folder.write(Samples.mixed())).isEqualTo(out.resolve("index.html"));
    assertThat(contents(out))
        .containsOnlyKeys("index.html", "result.json", "junit.xml", "summary.md");
  }

  @Test
  void aSavedResultRedrawsTheSameFiles() throws IOException {
    Path first = root.resolve("first");
    Path second = root.resolve("second");
    ReportFolder.prepare(first).write(Samples.comparison(Samples.mixed(), Samples.passing()));
    ReportFolder.prepare(second).write(ResultJson.read(first.resolve("result.json")));
    assertThat(contents(second)).isEqualTo(contents(first));
  }

  @Test
  void refusesAnUnusableFolderBeforeTheWork() throws IOException {
    Path file = Files.writeString(root.resolve("file"), "mine");
    assertRefused(file, "to be a folder");
    assertRefused(file.resolve("below"), "folder " + file.resolve("below"));
    Files.createDirectories(root.resolve("out/junit.xml"));
    assertRefused(root.resolve("out"), "its junit.xml is a folder");
    assertThat(file).hasContent("mine");
  }

  @Test
  @Tag("slow")
  void aFullDiskLeavesTheOldReportWhole() throws IOException {
    Configuration small =
        Configuration.unix().toBuilder().setBlockSize(512).setMaxSize(200_000).build();
    try (FileSystem disk = Jimfs.newFileSystem(small)) {
      Path out = disk.getPath("/out");
      ReportFolder folder = ReportFolder.prepare(out);
      folder.write(Samples.passing());
      Map<String, String> old = contents(out);
      // With ever more room, the disk fills at each step of the writing in turn.
      int failures = 0;
      for (int room = 0; !writesWithin(room, folder, disk); room += 2048) {
        assertThat(contents(out)).isEqualTo(old);
        failures++;
      }
      assertThat(failures).isGreaterThan(20);
      assertThat(contents(out)).hasSize(4).isNotEqualTo(old);

      fill(disk, 0);
      assertRefused(out, "out of disk space");
    }
  }

  @Test
  void aFailedRenameIsUndone() throws IOException {
    Files.writeString(root.resolve("a"), "old");
    Files.createDirectories(root.resolve("b/in the way"));
    Map<String, byte[]> files = new TreeMap<>(Map.of("a", new byte[1], "b", new byte[1]));

    assertThatThrownBy(() -> Staging.replace(root, files)).isInstanceOf(IOException.class);

    assertThat(contents(root)).isEqualTo(Map.of("a", "old", "b", "a folder"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "result.json", "junit.xml", "summary.md"})
  void aFileThatQmcheckDidNotWriteIsNeverReplaced(String name) throws IOException {
    ReportFolder folder = ReportFolder.prepare(root);
    folder.write(Samples.passing());
    Files.writeString(root.resolve(name), "## Notes on the qmcheck scorecard");

    assertRefused(root, name + " was not written by qmcheck");
    assertThatThrownBy(() -> folder.write(Samples.mixed())).hasMessageContaining(name);
    assertThat(ReportFolder.withdraw(root, Samples.mixed())).isPresent();
    assertThat(root.resolve(name)).hasContent("## Notes on the qmcheck scorecard");
  }

  @Test
  void everyKindOfReportIsReplaced() {
    for (Result result :
        List.of(
            Samples.comparison(Samples.mixed(), Samples.passing()),
            Samples.mixed(),
            Samples.passing())) {
      assertThat(ReportFolder.prepare(root).write(result)).exists();
    }
  }

  /** These are the first bytes of the files that version 0.1.0 wrote. */
  @Test
  void aReportOfTheFirstReleaseIsReplaced() throws IOException {
    Files.writeString(root.resolve("result.json"), "{\n  \"format\": 1,\n  \"kind\": \"gate\",");
    Files.writeString(
        root.resolve("junit.xml"),
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"qmcheck gate\"");
    Files.writeString(root.resolve("summary.md"), "## ✓ PASS: qmcheck gate, table.txt");
    Files.writeString(
        root.resolve("index.html"),
        "<!DOCTYPE html><html lang=\"en\"><head><meta charset=\"utf-8\"><title>table.txt: pass · qmcheck gate</title>");

    ReportFolder.prepare(root).write(Samples.mixed());

    assertThat(root.resolve("summary.md")).content(UTF_8).doesNotContain("table.txt");
  }

  @Test
  void onAFullDiskAWithdrawnReportIsStillKept() throws IOException {
    Configuration small =
        Configuration.unix().toBuilder().setBlockSize(512).setMaxSize(200_000).build();
    try (FileSystem disk = Jimfs.newFileSystem(small)) {
      Path out = disk.getPath("/out");
      ReportFolder.prepare(out).write(Samples.passing());
      Map<String, String> old = contents(out);
      fill(disk, 0);

      assertThat(ReportFolder.withdraw(out, Samples.mixed())).contains("/out/previous");

      assertThat(contents(out)).containsOnlyKeys("previous");
      assertThat(contents(out.resolve("previous"))).isEqualTo(old);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"previous", "previous/index.html", "previous/result.json"})
  void aWithdrawnReportReplacesNothingOfTheUsers(String name) throws IOException {
    ReportFolder.prepare(root).write(Samples.passing());
    Map<String, String> old = contents(root);
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), "mine");

    ReportFolder.withdraw(root, Samples.mixed());

    assertThat(root.resolve(name)).hasContent("mine");
    assertThat(contents(root.resolve("previous-2"))).isEqualTo(old);
  }

  @Test
  void anInterruptedThreadLeavesTheOldReportWhole() throws IOException {
    ReportFolder folder = ReportFolder.prepare(root);
    folder.write(Samples.passing());
    Map<String, String> old = contents(root);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> folder.write(Samples.mixed())).hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(contents(root)).isEqualTo(old);
  }

  @Test
  @Timeout(60)
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no polite signal to send.")
  void aSignalInTheMiddleOfWritingLeavesOneWholeReport() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process writer =
        new ProcessBuilder(java, "-cp", classPath, Rewriter.class.getName(), root.toString())
            .start();
    try {
      assertThat(writer.getInputStream().read()).isEqualTo('!');
      writer.destroy();
      assertThat(writer.waitFor(30, TimeUnit.SECONDS)).isTrue();
    } finally {
      writer.destroyForcibly();
    }
    Map<String, String> files = contents(root);
    assertThat(files).containsOnlyKeys("a", "b");
    assertThat(files.get("a")).hasSize(Rewriter.SIZE).isEqualTo(files.get("b"));
  }

  @Test
  void sweepsUpAfterAKilledRunButSparesALiveOne() throws IOException {
    Path abandoned = Files.createDirectory(root.resolve(".qmcheck-staging-1"));
    Path live = Files.createDirectory(root.resolve(".qmcheck-staging-2"));
    Files.writeString(abandoned.resolve("index.html"), "<ht");
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    ReportFolder.prepare(root).write(Samples.passing());
    assertThat(abandoned).doesNotExist();
    assertThat(live).exists();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions.")
  void filesGetTheUsualPermissionsAndLinksAreRefused() throws IOException {
    Path other = Files.writeString(root.resolve("other"), "mine");
    Path link = Files.createSymbolicLink(root.resolve("index.html"), other);
    assertRefused(root, "index.html was not written by qmcheck");
    Files.delete(link);
    Path scorecard = ReportFolder.prepare(root).write(Samples.passing());
    assertThat(other).hasContent("mine");
    assertThat(Files.getPosixFilePermissions(scorecard))
        .isEqualTo(Files.getPosixFilePermissions(other));
  }

  /** Replaces two files over and over, so that a signal all but surely comes during the work. */
  static final class Rewriter {
    static final int SIZE = 1 << 20;

    private Rewriter() {}

    public static void main(String[] arguments) throws IOException {
      for (int round = 0; ; round++) {
        String text = Integer.toString(round % 10).repeat(SIZE);
        Staging.replace(
            Path.of(arguments[0]), Map.of("a", text.getBytes(UTF_8), "b", text.getBytes(UTF_8)));
        if (round == 2) {
          System.out.println('!');
        }
      }
    }
  }

  private static boolean writesWithin(int room, ReportFolder folder, FileSystem disk)
      throws IOException {
    fill(disk, room);
    Result larger = Samples.mixed();
    try {
      folder.write(larger);
      return true;
    } catch (InputException e) {
      assertThat(e).hasMessageContainingAll("out of disk space", "No part of it was written");
      return false;
    }
  }

  private static void fill(FileSystem disk, int room) throws IOException {
    Path ballast = disk.getPath("/ballast");
    Files.deleteIfExists(ballast);
    long free = Files.getFileStore(disk.getPath("/")).getUsableSpace();
    Files.write(ballast, new byte[(int) free - room]);
  }

  private static void assertRefused(Path folder, String reason) {
    assertThatThrownBy(() -> ReportFolder.prepare(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String text = Files.isDirectory(file) ? "a folder" : Files.readString(file);
        contents.put(file.getFileName().toString(), text);
      }
    }
    return contents;
  }
}
