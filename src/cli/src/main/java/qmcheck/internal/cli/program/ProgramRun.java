package qmcheck.internal.cli.program;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.process.Child;
import qmcheck.internal.cli.process.ExitStatus;
import qmcheck.internal.cli.process.TimedInput;
import qmcheck.internal.input.PointReader;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault.Kind;
import qmcheck.internal.source.Refusal;

/** One start of a program, whose points are read as they come. */
final class ProgramRun implements AutoCloseable {
  static final int ANY_WIDTH = 0;

  private final Child child;
  private final Duration timeout;
  private final TimedInput output;
  private final int width;
  private final long wanted;
  private final boolean knowsCount;
  private @Nullable PointReader reader;
  private long count;

  /** {@code told} is whether the program knows how many points are wanted, and so will end. */
  ProgramRun(Child child, Duration timeout, int width, long wanted, boolean knowsCount) {
    this.child = child;
    this.timeout = timeout;
    this.output = new TimedInput(child.output(), timeout);
    this.width = width;
    this.wanted = wanted;
    this.knowsCount = knowsCount;
  }

  /** Returns how many points have been read. */
  long count() {
    return count;
  }

  double[] next() {
    double[] point;
    try {
      point = read();
    } catch (InputException e) {
      checkExit();
      throw child.fault(Kind.BAD_OUTPUT, "printed something other than points: " + e.getMessage());
    }
    if (point == null || output.expired()) {
      checkExit();
      throw Refusal.onExit(0, child.fault(Kind.BAD_OUTPUT, tooFew()));
    }
    if (width != ANY_WIDTH && point.length != width) {
      checkExit();
      throw child.fault(
          Kind.BAD_OUTPUT,
          Text.format(
              "printed %s on a line, for a point in dimension %,d",
              Text.count(point.length, "number"), width));
    }
    if (++count == wanted && knowsCount) {
      finish();
    }
    return point;
  }

  @Override
  public void close() {
    child.close();
    output.close();
  }

  private double @Nullable [] read() {
    try {
      if (reader == null) {
        reader = PointReader.open(output, "its output");
      }
      double[] point = reader.next();
      if (point != null) {
        output.resetDeadline(timeout);
      }
      return point;
    } catch (IOException e) {
      throw new InputException("its output cannot be read: " + e.getMessage(), e);
    }
  }

  /** A program that fails after its last point has still failed. More output is harmless. */
  private void finish() {
    try {
      if (read() == null) {
        checkExit();
      }
    } catch (InputException trailingText) {
      // Such as "done": every point that was asked for has arrived.
    }
    close();
  }

  /** Throws if the output has stopped because the program hung or failed. */
  private void checkExit() {
    if (!output.expired() && !output.ended()) {
      return;
    }
    OptionalInt status = output.expired() ? OptionalInt.empty() : child.awaitExit(timeout);
    if (status.isEmpty()) {
      throw child.hung(timeout, count < wanted ? "printed no point" : "did not exit");
    }
    if (status.getAsInt() != 0) {
      String exit = ExitStatus.describe(status.getAsInt()) + " after " + Text.count(count, "point");
      throw Refusal.onExit(status.getAsInt(), child.fault(Kind.EXITED, exit));
    }
  }

  private String tooFew() {
    if (width == ANY_WIDTH) {
      return "printed no points";
    }
    String advice =
        knowsCount ? "" : ". Tell it how many with {points}, or pipe its output into the source -";
    return Text.format(
        "printed too few points: %,d of the %,d that were asked for%s", count, wanted, advice);
  }
}
