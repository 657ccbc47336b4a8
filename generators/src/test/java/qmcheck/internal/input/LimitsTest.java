package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import qmcheck.generators.InputException;

class LimitsTest {

  /** Reads files in a JVM of its own, and prints each refusal on a line. */
  static final class SmallHeap {
    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(Inputs.read(Path.of(file)).howRead());
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  @Timeout(120)
  @Tag("slow")
  void gzipBombsAreRefusedUnderASmallHeap(@TempDir Path folder) throws Exception {
    Map<String, String> refusals = new LinkedHashMap<>();
    refusals.put("0", "limit of 4,194,304 characters for a line");
    refusals.put("\0", "binary");
    refusals.put("\n", "limit of 16 MiB of text without numbers");
    refusals.put("# comment\n", "limit of 16 MiB of text without numbers");
    refusals.put("0.5" + " ".repeat(100_000) + "\n", "limit of 16 MiB of text without numbers");
    refusals.put("title\n", "not a number");
    refusals.put("0.5 0.25\n", "memory limit");
    refusals.put("0.5 ".repeat(100_001) + "\n", "limit of 100,000 dimensions");
    refusals.put("[", "limit of 32 levels of brackets");
    refusals.put("[0.5, 0.25], ", "memory limit");
    refusals.put("x = [0.5, 0.25]\n", "memory limit");
    refusals.put("2 1 0 1\n", "limit of 100,000 dimensions");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx64m",
            "-XX:+ExitOnOutOfMemoryError",
            "-cp",
            System.getProperty("java.class.path"),
            SmallHeap.class.getName()));
    for (String unit : refusals.keySet()) {
      command.add(bomb(folder.resolve(command.size() + ".gz"), unit).toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      List<String> lines =
          new String(process.getInputStream().readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("Picked up"))
              .toList();
      assertThat(lines)
          .zipSatisfy(refusals.values(), (line, refusal) -> assertThat(line).contains(refusal));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  @Tag("slow")
  void aMillionPointsInSixtyFourDimensionsAreWithinTheLimits() {
    assumeTrue(Runtime.getRuntime().maxMemory() >= 1L << 30, "needs a heap of 1 GiB");
    byte[] header = NpyFileTest.npy("<f4", false, "1048576, 64");
    byte[] zeros = new byte[1 << 20];
    List<InputStream> parts = new ArrayList<>(List.of(new ByteArrayInputStream(header)));
    Stream.generate(() -> new ByteArrayInputStream(zeros)).limit(256).forEach(parts::add);
    InputStream file = new SequenceInputStream(Collections.enumeration(parts));
    assertThat(Inputs.read(file, "file", ReadOptions.DEFAULT).content())
        .startsWith("1,048,576 points in 64 dimensions");
  }

  @Test
  @Tag("slow")
  void aTransposedFileMayHaveLongLines() {
    byte[] axes = Reading.bytes(("0.12345678901234567 ".repeat(1 << 19) + "~").repeat(4));
    Reading.advice(axes).contains("line 1", "--transpose");
    assertThat(Reading.read(axes, Reading.options("transpose")).content())
        .startsWith("524,288 points in 4 dimensions");
  }

  @Test
  void filesThatAreNoInputAreNamedForWhatTheyAre(@TempDir Path folder) {
    byte[] packed = Reading.gzip(Reading.bytes("0.5 0.25~".repeat(100)));
    Reading.refusal(Arrays.copyOf(packed, packed.length - 9))
        .hasMessageContaining("gzip data is cut short");
    Reading.refusal(Reading.gzip(Reading.gzip(packed))).hasMessageContaining("2 layers of gzip");
    packed[packed.length - 6] ^= 1;
    Reading.refusal(packed).hasMessageContaining("gzip data is damaged");
    Reading.refusal("PK\3\4").hasMessageContaining("ZIP archive that is damaged");
    Reading.refusal("").hasMessage("file is empty.");
    assertThatThrownBy(() -> Inputs.read(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> Inputs.read(folder.resolve("gone")))
        .hasMessageContaining("no such file");
  }

  /** Writes 1 GB of one repeated text, as many gzip members of 1 MB. */
  private static Path bomb(Path file, String unit) throws IOException {
    byte[] member = Reading.gzip(Reading.bytes(unit.repeat(1_000_000 / unit.length())));
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int i = 0; i < 1000; i++) {
        out.write(member);
      }
    }
    return file;
  }
}
