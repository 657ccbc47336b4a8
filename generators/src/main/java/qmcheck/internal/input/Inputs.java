package qmcheck.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/** Reads a file of any kind. Every failure is an {@link InputException} that names the file. */
public final class Inputs {
  private static final int SAMPLE_ROWS = 64;

  // Points have fractions in most cells, even with an index; a damaged table has them in a few.
  static final double FRACTIONS_IN_POINTS = 0.1;

  private Inputs() {}

  public static Input read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  public static Input read(Path file, ReadOptions options) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw Limits.fileTooLarge(name);
      }
      return read(in, Files.isRegularFile(file) ? file : null, name, options);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   */
  public static Input read(InputStream in, String name, ReadOptions options) {
    return read(in, null, name, options);
  }

  private static Input read(InputStream in, @Nullable Path file, String name, ReadOptions options) {
    try {
      DecodedStream decoded = DecodedStream.of(in, name);
      Format format = options.format();
      return switch (decoded.kind()) {
        case NPY -> readNpy(decoded.bytes(), name, options);
        case ZIP ->
            file != null
                    && decoded.gzipLayers() == 0
                    && file.getFileSystem().equals(FileSystems.getDefault())
                ? NpzFile.read(file, name, options)
                : NpzFile.read(decoded.bytes(), name, options);
        case OTHER ->
            format != null && format.raw()
                ? RawFile.read(decoded.bytes(), name, format, options)
                : readText(decoded, name, options);
      };
    } catch (IOException e) {
      throw unreadable(name, e);
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now, so it is safe to go on.
      throw Limits.outOfMemory(name);
    }
  }

  /** Refuses to read NumPy's floats as anything but points. */
  static void requirePoints(String name, ReadOptions options) {
    if (options.format() != null && options.format() != Format.POINTS) {
      throw new InputException(name + " is a NumPy array, which can only be read as points.");
    }
  }

  private static Input readNpy(InputStream in, String name, ReadOptions options)
      throws IOException {
    requirePoints(name, options);
    NpyArray array = new NpyArray(in, name);
    options.checkSet(name, array.sets(), "along its first axis");
    List<String> notes =
        array.sets() > 1 ? List.of("set " + options.set() + " of " + array.sets()) : List.of();
    return array.points(Math.max(1, options.set()), options, notes);
  }

  private static Input readText(DecodedStream decoded, String name, ReadOptions options)
      throws IOException {
    ForeignFormat.refuse(decoded, name);
    ByteArrayOutputStream consumed = new ByteArrayOutputStream();
    Optional<Input> arrays = SourceFile.read(decoded, consumed, name, options);
    return arrays.isPresent()
        ? arrays.get()
        : readLines(decoded.rewound(consumed.toByteArray()), name, options);
  }

  private static Input readLines(DecodedStream decoded, String name, ReadOptions options)
      throws IOException {
    int maxLength = options.has("transpose") ? Limits.TRANSPOSED_LINE_LENGTH : Limits.LINE_LENGTH;
    Lines lines = new Lines(new LineReader(decoded, name, maxLength, Limits.FILE_BYTES), options);
    FirstLines head = FirstLines.of(lines, SAMPLE_ROWS);
    if (head.rows().isEmpty()) {
      throw noNumbers(lines.name(), head);
    }
    DeclaredFormat declared = DeclaredFormat.of(head).orElse(null);
    CommaMeaning commas = head.commas();
    Format asked = options.format();
    if (asked == null) {
      DeclaredFormat.refuseRandomization(head, name);
    }
    if (asked == null ? holdsPoints(head, commas, declared) : asked == Format.POINTS) {
      return PointFile.read(lines, head, options);
    }
    head.titles().forEach(IntegerRow::refuseIfDamaged);
    return IntegerFile.read(lines, commas, declared, options);
  }

  /** A comment such as "# sobol" above fractions says what made the points, not the format. */
  private static boolean holdsPoints(
      FirstLines head, CommaMeaning commas, @Nullable DeclaredFormat declared) {
    if (declared != null) {
      return head.share(commas, x -> x > 0 && x < 1) >= FRACTIONS_IN_POINTS;
    }
    return head.share(commas, x -> Math.abs(x % 1) > 0) >= FRACTIONS_IN_POINTS
        || head.share(commas, x -> x > 1) == 0;
  }

  private static InputException noNumbers(String name, FirstLines head) {
    if (head.titles().isEmpty()) {
      return new InputException(
          name + " is empty" + (head.comments().isEmpty() ? "." : ", apart from comments."));
    }
    // The first line of text is likely a heading, so the second shows the fault better.
    Line line = head.titles().get(Math.min(1, head.titles().size() - 1));
    Cells cells = new Cells(CommaMeaning.SEPARATE).split(line.text());
    if (line.text().chars().anyMatch(c -> c == 0xfffd || (c < ' ' && !Character.isWhitespace(c)))) {
      return DecodedStream.binary(name, "line " + line.number() + " is not text");
    }
    int cell = 0;
    while (cell < cells.count() - 1 && cells.numeric(cell)) {
      cell++;
    }
    return line.error(
        Messages.quote(cells.text(cell))
            + " is not a number, and no line was found that holds only numbers."
            + Messages.ellipsis(cells.text(cell)));
  }

  /** Words a failure to read. */
  public static InputException unreadable(String name, IOException e) {
    String cause;
    if (e instanceof NoSuchFileException) {
      cause = "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission is denied";
    } else if (e instanceof EOFException) {
      cause = "its gzip data is cut short";
    } else {
      cause = (e instanceof ZipException ? "its gzip data is damaged: " : "") + e.getMessage();
    }
    return new InputException("Cannot read " + name + ": " + cause + ".", e);
  }
}
