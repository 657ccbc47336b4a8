package qmcheck.internal.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.JoeKuo;

/**
 * Times whole commands under two launchers, one after the other, and prints their ratios, and then
 * how the new one grows with the size. The arguments are the old launcher, the new one, a scratch
 * folder, and optionally a pattern that selects rows.
 */
public final class WholeCommands {
  private static final String BUILT_IN_TABLE = "new-joe-kuo-6.21201";
  private static final String OTHER_TABLE = "new-joe-kuo-7.21201";
  private static final int CHANGED_ROW = 10_000;

  /**
   * Short commands are repeated, and their median is taken.
   *
   * @param wanted the ratio over release 2d0f529 that is aimed at, if any
   */
  private record Row(String command, int runs, String wanted) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("run sobol-owen", 3, "2×, under 450 MB"),
          new Row("run sobol-owen --battery quick --dim 2", 3, "2×"),
          new Row("run halton", 3, "1.5×"),
          new Row("run python:scipy.stats.qmc.Sobol", 3, "1.5×"),
          new Row("run sobol", 3, ""),
          new Row("run sobol --dim 1000", 1, ""),
          new Row("gate " + OTHER_TABLE, 1, ""),
          new Row("gate one-row-changed.txt", 1, ""),
          new Row(
              "measure sobol --metric l2-star --dim 16 --points 16384 --threads 1 --json", 5, ""),
          new Row("points sobol --points 4", 9, ""));

  /** A command at one size and at ten times that, and by how much the work itself then grows. */
  private record Growth(String command, int size, String work) {}

  private static final List<Growth> GROWTH =
      List.of(
          new Growth("measure sobol --metric l2-star --dim 16 --points ", 16_384, "100"),
          new Growth("measure sobol --metric l2-star --points 32768 --dim ", 16, "10"),
          new Growth("pairs halton --dim 64 --points ", 4096, "10 to 13"),
          new Growth("pairs halton --points 4096 --dim ", 64, "100"),
          new Growth("points sobol --dim 8 --points ", 100_000, "10"),
          new Growth("integrate asian-option --dim 16 --points ", 4096, "10"),
          new Growth("integrate asian-option --points 1024 --dim ", 64, "10"),
          new Growth("run sobol --battery quick --dim ", 32, "10 to 100"),
          new Growth("run sobol-owen --only relations --dim ", 32, "10 to 100"),
          new Growth("run hammersley --battery quick --dim 8 --points ", 10_000, "10"),
          new Growth("run hammersley --only sizes --dim ", 8, "10 to 100"));

  private WholeCommands() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Path.of(arguments[2]);
    Pattern selected = Pattern.compile(arguments.length > 3 ? arguments[3] : "");
    writeTables(folder);
    printRatios(arguments[0], arguments[1], folder, selected);
    printGrowth(arguments[1], folder, selected);
    if (selected.matcher(IntegrandOverhead.COMMAND).find()) {
      IntegrandOverhead.print(arguments[1], folder);
    }
  }

  private static void printRatios(
      String oldLauncher, String launcher, Path folder, Pattern selected)
      throws IOException, InterruptedException {
    System.out.println(
        "| Command | Before | Peak | Now | Peak | Ratio | Wanted |\n|---|---|---|---|---|---|---|");
    for (Row row : ROWS) {
      if (row.command.contains(OTHER_TABLE) && !Files.exists(folder.resolve(OTHER_TABLE))) {
        System.out.println("| `" + row.command + "` | needs QMCHECK_PUBLIC_DATA | | | | | |");
      } else if (selected.matcher(row.command).find()) {
        List<TimedCommand> oldRuns = new ArrayList<>();
        List<TimedCommand> newRuns = new ArrayList<>();
        // In turns, so that a change in the machine's speed falls on both.
        for (int run = 0; run < row.runs; run++) {
          oldRuns.add(time(oldLauncher, row.command, folder));
          newRuns.add(time(launcher, row.command, folder));
        }
        TimedCommand before = median(oldRuns);
        TimedCommand now = median(newRuns);
        System.out.println(
            Text.format(
                "| `%s` | %s s | %,d MB | %s s | %,d MB | %s× | %s |",
                row.command,
                before.reportedSeconds(),
                before.megabytes(),
                now.reportedSeconds(),
                now.megabytes(),
                before.reportedSeconds() / now.reportedSeconds(),
                row.wanted));
      }
    }
  }

  private static void printGrowth(String launcher, Path folder, Pattern selected)
      throws IOException, InterruptedException {
    System.out.println(
        "\n| Command | Time | Peak | At ten times | Peak | Work grows by |\n|---|---|---|---|---|---|");
    for (Growth growth : GROWTH) {
      String small = growth.command + growth.size;
      if (selected.matcher(small).find()) {
        TimedCommand before = time(launcher, small, folder);
        TimedCommand after = time(launcher, growth.command + 10 * growth.size, folder);
        System.out.println(
            Text.format(
                "| `%s` | %s s | %,d MB | %s s | %,d MB | %s |",
                small,
                before.seconds(),
                before.megabytes(),
                after.seconds(),
                after.megabytes(),
                growth.work));
      }
    }
  }

  private static TimedCommand time(String launcher, String arguments, Path folder)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(arguments.split(" ", -1)));
    if (arguments.contains("python:")) {
      command.add("--python=" + System.getenv().getOrDefault("QMCHECK_PYTHON", "python3"));
    }
    return TimedCommand.run(command, folder);
  }

  private static TimedCommand median(List<TimedCommand> runs) {
    runs.sort(Comparator.comparingDouble(TimedCommand::reportedSeconds));
    return runs.get(runs.size() / 2);
  }

  private static void writeTables(Path folder) throws IOException {
    String data = System.getenv("QMCHECK_PUBLIC_DATA");
    if (data != null) {
      Files.copy(Path.of(data, "sobol-tables", OTHER_TABLE), folder.resolve(OTHER_TABLE));
    }
    try (InputStream in =
        Objects.requireNonNull(JoeKuo.class.getResourceAsStream(BUILT_IN_TABLE))) {
      List<String> lines =
          new ArrayList<>(
              new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().toList());
      // The last initial value stays odd and in range when its second bit is flipped.
      String[] cells = lines.get(CHANGED_ROW).strip().split("\\s+", -1);
      cells[cells.length - 1] = Long.toString(Long.parseLong(cells[cells.length - 1]) ^ 2);
      lines.set(CHANGED_ROW, String.join(" ", cells));
      Files.write(folder.resolve("one-row-changed.txt"), lines);
    }
  }
}
