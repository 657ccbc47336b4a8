package qmcheck.internal.cli.terminal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.report.TerminalText;
import qmcheck.internal.result.Text;

/** A line that is redrawn in place: a bar, the time so far, and the stage. */
final class ProgressLine implements Progress {
  private static final int BAR_WIDTH = 20;

  /** Quick commands finish before anything is drawn. */
  private static final long FIRST_NANOS = 300_000_000;

  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter screen;
  private final int width;
  private final LongSupplier clock;
  private final long start;
  private long nextDrawing = FIRST_NANOS;
  private String shownStage = "";
  private int shownLength;

  ProgressLine(PrintWriter screen, int width, LongSupplier clock) {
    this.screen = screen;
    this.width = width;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  @Override
  public synchronized void update(String stage, long done, long total) {
    long elapsed = clock.getAsLong() - start;
    // A new stage is drawn at once, since it may be long before its next update.
    if (elapsed < (stage.equals(shownStage) ? nextDrawing : FIRST_NANOS)) {
      return;
    }
    nextDrawing = elapsed + REDRAW_NANOS;
    shownStage = stage;
    double fraction = total <= 0 ? 0 : Math.max(0, Math.min(1, (double) done / total));
    int filled = (int) (fraction * BAR_WIDTH);
    long seconds = elapsed / 1_000_000_000;
    String line =
        Text.format(
            "[%s%s] %3d%%  %d:%02d  %s",
            "#".repeat(filled),
            ".".repeat(BAR_WIDTH - filled),
            (int) (100 * fraction),
            seconds / 60,
            seconds % 60,
            TerminalText.line(stage));
    draw(line.substring(0, Math.min(line.length(), width - 1)));
  }

  synchronized void erase() {
    if (shownLength > 0) {
      draw("");
    }
  }

  /** Spaces cover the old line, because not every console knows the code that erases one. */
  private void draw(String line) {
    screen.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + "\r");
    screen.flush();
    shownLength = line.length();
  }
}
