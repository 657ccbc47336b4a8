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
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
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
    ReportFolder folder = ReportFolder.prepare(root);
    Files.writeString(root.resolve("result.json"), "old");
    Files.createDirectories(root.resolve("index.html/in the way"));
    assertThatThrownBy(() -> folder.write(Samples.mixed())).isInstanceOf(InputException.class);
    assertThat(contents(root)).isEqualTo(Map.of("result.json", "old", "index.html", "a folder"));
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
  void filesGetTheUsualPermissionsAndLinksAreNotFollowed() throws IOException {
    Path other = Files.writeString(root.resolve("other"), "mine");
    Files.createSymbolicLink(root.resolve("index.html"), other);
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
      assertThat(e).hasMessageContainingAll("out of disk space", "earlier report is unchanged");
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
