package qmcheck.internal.cli.terminal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Optional;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.report.RunnerCommandFilter;
import qmcheck.internal.report.TerminalText;

/** A command's streams. Results go to {@link #out}; notes, errors and progress do not. */
public final class Terminal {
  private final InputStream in;
  private final Screen screen;
  private final ProgressLine progress;
  private final GuardedOutput guardedOut;
  private final PrintWriter out;
  private final PrintWriter err;

  public Terminal(InputStream in, OutputStream out, OutputStream err, Screen screen) {
    this.in = in;
    this.screen = screen;
    this.progress = new ProgressLine(writer(err, screen), screen.width(), System::nanoTime);
    this.guardedOut = new GuardedOutput(out, progress::erase);
    this.out = writer(guardedOut, screen);
    this.err = writer(new GuardedOutput(err, progress::erase), screen);
  }

  /** Returns the streams of this process. */
  public static Terminal system() {
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    return new Terminal(System.in, out, StandardError.recover(), Screen.detect());
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output. It never throws: a long listing asks {@link #outputClosed}. */
  public PrintWriter out() {
    return out;
  }

  /** Returns standard output for a long listing in ASCII, which need not pay for an encoder. */
  public OutputStream bytesOut() {
    out.flush();
    return guardedOut;
  }

  public PrintWriter err() {
    return err;
  }

  /** Returns whether writes now fail, as when {@code head} has closed the pipe. */
  public boolean outputClosed() {
    return guardedOut.failed();
  }

  /** Tells the user something on standard error. The text may come from a plugin or a file. */
  public void note(String text) {
    err.println(TerminalText.safe(text).replace("\n", System.lineSeparator() + "  "));
  }

  public void error(String text) {
    out.flush();
    note("qmcheck: " + text);
  }

  /** Returns the progress display, which shows nothing unless standard error is a terminal. */
  public Progress progress() {
    return screen.errIsTerminal() ? progress : Progress.NONE;
  }

  /** Returns one thread for each core, with the progress display. */
  public ParallelRunner runner() {
    return new ParallelRunner(ParallelRunner.allCores().threads(), progress());
  }

  public boolean outIsTerminal() {
    return screen.outIsTerminal();
  }

  public int width() {
    return screen.width();
  }

  /** Returns whether standard output may carry colour codes. */
  public boolean colour() {
    return screen.colour();
  }

  /** Flushes both streams, and returns false if results were lost. A closed pipe loses none. */
  public boolean finish() {
    progress.erase();
    out.flush();
    Optional<String> writeError = guardedOut.writeError();
    writeError.ifPresent(reason -> error("Standard output could not be written: " + reason));
    err.flush();
    return writeError.isEmpty();
  }

  private static PrintWriter writer(OutputStream stream, Screen screen) {
    return new PrintWriter(
        new RunnerCommandFilter(
            new BufferedWriter(new OutputStreamWriter(stream, screen.charset()))),
        true);
  }
}
