package qmcheck.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.source.Source;
import qmcheck.internal.cli.source.Sources;
import qmcheck.internal.cli.terminal.Terminal;
import qmcheck.internal.input.PointWriter;
import qmcheck.internal.parallel.Progress;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.SourceProfile;

/** {@code qmcheck points}. */
@Command(
    name = "points",
    sortOptions = false,
    description = "Print points, one to a line, in digits that read back to the same doubles.")
final class PointsCommand implements Callable<Integer> {
  private static final int USUAL_COUNT = 1024;
  private static final int CHUNK_COORDINATES = 1 << 15;

  /** Stepping over so many coordinates takes a minute or more, which is worth a word. */
  private static final double LONG_WALK = 5e9;

  private final Terminal terminal;

  @Parameters(paramLabel = "SOURCE", description = SourceOptions.SOURCE)
  private String argument = "";

  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description =
          "How many, such as 1000, 2^20 or 2**20 (default: 1024, or a whole file of points).")
  private @Nullable Long count;

  @Option(
      names = "--skip",
      paramLabel = "K",
      converter = Count.class,
      description = "The index of the first point, from 0 (default: 0).")
  private long skip;

  @Mixin private SourceOptions options = new SourceOptions();

  PointsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (Sources sources = options.open(terminal)) {
      Source source = sources.one(argument);
      options.noteUnused(terminal);
      int dimension = options.dimension(source);
      long wanted = count == null ? defaultCount(source.guarded().profile()) : count;
      if (wanted > Long.MAX_VALUE - skip) {
        throw new InputException("--skip and --points together pass the last index, 2^63 - 2");
      }
      long size = source.checkSize(skip + wanted);
      if (wanted > 0) {
        try (GuardedStream stream = source.guarded().open(dimension, size, options.seed())) {
          skip(stream, source, dimension);
          print(stream, dimension, wanted);
        }
      }
    }
    return ExitCode.OK;
  }

  private long defaultCount(SourceProfile profile) {
    long left = Math.max(1, profile.maxSize() - skip);
    return !profile.can(Capability.GENERATION) ? left : Math.min(left, USUAL_COUNT);
  }

  private void skip(GuardedStream stream, Source source, int dimension) {
    if (skip > 0 && stream.seekable()) {
      stream.seek(skip);
      return;
    }
    if ((double) skip * dimension > LONG_WALK) {
      terminal.note(
          Text.format("%s cannot seek, so %,d points are drawn first", source.name(), skip));
    }
    for (long done = 0; done < skip; ) {
      done += stream.steps(chunk(dimension, skip - done)).length;
      terminal.progress().update("Skipping", done, skip);
    }
  }

  private void print(GuardedStream stream, int dimension, long wanted) throws IOException {
    OutputStream out = terminal.bytesOut();
    Progress progress = terminal.outIsTerminal() ? Progress.NONE : terminal.progress();
    StringBuilder text = new StringBuilder();
    for (long done = 0; done < wanted && !terminal.outputClosed(); ) {
      text.setLength(0);
      for (double[] point : stream.steps(chunk(dimension, wanted - done))) {
        PointWriter.append(text, point);
        done++;
      }
      out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
      progress.update("Printing", done, wanted);
    }
  }

  private static int chunk(int dimension, long left) {
    return (int) Math.min(left, Math.max(1, CHUNK_COORDINATES / dimension));
  }
}
