package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReaderFuzzTest {
  /** With -Dqmcheck.fuzzSeconds=600 it runs for that long, and not for a fixed number of cases. */
  @Test
  @Tag("slow")
  void noMutationEndsInAStackTraceAHangOrAFullHeap() throws IOException, InterruptedException {
    String seconds = System.getProperty("qmcheck.fuzzSeconds");
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ReaderFuzzer.class.getName(),
                seconds == null ? "4000" : "" + Long.MAX_VALUE,
                seconds == null ? "600" : seconds)
            .redirectErrorStream(true)
            .start();
    try {
      String output = new String(fuzzer.getInputStream().readAllBytes(), UTF_8);
      System.out.print(output);
      assertThat(fuzzer.waitFor()).as(output).isZero();
      assertThat(output).containsPattern("cases: [1-9]\\d* read, and [1-9]\\d* refused");
    } finally {
      fuzzer.destroyForcibly();
    }
  }
}
