package qmcheck.internal.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/** The lines of a text, which end in LF, CR LF or CR. It enforces the limits on text. */
final class Lines {
  // What one number may take of a line, with its padding, before the rest counts as filler.
  private static final int CHARACTERS_PER_NUMBER = 128;

  private final Reader reader;
  private final String name;
  private final int maxLength;
  private final long maxCharacters;
  private final char[] buffer = new char[1 << 16];
  private final Deque<Line> returned = new ArrayDeque<>();
  private int position;
  private int end;
  private boolean afterReturn;
  private long number;
  private long characters;
  private long filler;

  Lines(DecodedStream decoded, String name, int maxLength, long maxCharacters) {
    this.reader = new InputStreamReader(decoded.bytes(), decoded.charset());
    this.name = name;
    this.maxLength = maxLength;
    this.maxCharacters = maxCharacters;
  }

  String name() {
    return name;
  }

  /** Returns the next line, or null at the end. It waits for no more input than that line. */
  @Nullable Line next() throws IOException {
    if (!returned.isEmpty()) {
      return returned.removeFirst();
    }
    String text = read();
    if (text == null) {
      return null;
    }
    number++;
    filler += text.length() + 1;
    if (filler > (long) Limits.FILLER + text.length()) {
      throw Line.error(
          name,
          number,
          "past the limit of " + (Limits.FILLER >> 20) + " MiB of text without numbers.");
    }
    return new Line(name, number, text);
  }

  /** Records that numbers were found, which tells data from an endless run of filler. */
  void found(int numbers) {
    filler = Math.max(0, filler - (long) CHARACTERS_PER_NUMBER * numbers);
  }

  /** Makes these lines the next ones again. */
  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      returned.addFirst(lines.get(i));
    }
  }

  private @Nullable String read() throws IOException {
    StringBuilder pieces = null;
    while (position < end || refill()) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
        continue;
      }
      int start = position;
      int stop = endOfLine(start);
      position = Math.min(stop + 1, end);
      afterReturn = stop < end && buffer[stop] == '\r';
      if (stop < end && pieces == null) {
        return new String(buffer, start, stop - start);
      }
      pieces = pieces == null ? new StringBuilder() : pieces;
      checkLength(pieces.length() + stop - start);
      pieces.append(buffer, start, stop - start);
      if (stop < end) {
        break;
      }
    }
    return pieces == null ? null : pieces.toString();
  }

  private int endOfLine(int start) {
    for (int i = start; i < end; i++) {
      char c = buffer[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return i;
      }
      if (c == 0) {
        throw DecodedStream.unreadable(name, "binary: line " + (number + 1) + " holds a zero byte");
      }
    }
    return end;
  }

  private void checkLength(int length) {
    if (length > maxLength) {
      String limit = Messages.count(maxLength, "character");
      InputException error =
          Line.error(name, number + 1, "past the limit of " + limit + " for a line.");
      throw maxLength == Limits.LINE_LENGTH
          ? new OptionAdviceException(error, "Use --transpose if a row is an axis.")
          : error;
    }
  }

  private boolean refill() throws IOException {
    position = 0;
    end = Math.max(0, reader.read(buffer));
    characters += end;
    if (characters > maxCharacters) {
      throw Limits.fileTooLarge(name);
    }
    return end > 0;
  }
}
