package qmcheck.internal.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One run of a command.
 *
 * @param megabytes the peak resident memory of the process and its descendants together, on Linux
 */
record TimedCommand(double seconds, long megabytes, String output) {
  private static final long POLL_MILLIS = 100;

  static TimedCommand run(List<String> command, Path folder)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    long peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak =
          Math.max(
              peak,
              Stream.concat(Stream.of(process.toHandle()), process.descendants())
                  .mapToLong(TimedCommand::peakKilobytes)
                  .sum());
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (process.exitValue() > 1) {
      throw new IOException(command + " judged nothing:\n" + Files.readString(output));
    }
    return new TimedCommand(seconds, peak >> 10, Files.readString(output));
  }

  private static long peakKilobytes(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  /** Returns the time of the computation alone if the command reports it, and otherwise its own. */
  double reportedSeconds() {
    Matcher field = Pattern.compile("\"seconds\":([^,}]+)").matcher(output);
    return field.find() ? Double.parseDouble(field.group(1)) : seconds;
  }
}
