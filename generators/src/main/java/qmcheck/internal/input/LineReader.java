package qmcheck.internal.input;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/**
 * The lines of a text, which end in LF, CR LF or CR. It enforces the limits on text. A long line
 * comes in pieces, since a JSON file may be a single line.
 */
final class LineReader {
  // What one number may take of a line, with its padding, before the rest counts as filler.
  private static final int CHARACTERS_PER_NUMBER = 128;
  private static final int PIECE = 1 << 16;

  private final Reader reader;
  private final String name;
  private final int maxLength;
  private final long maxCharacters;
  private final char[] buffer = new char[PIECE];
  private int position;
  private int end;
  private boolean afterReturn;
  private boolean midLine;
  private long number;
  private long characters;
  private long filler;

  LineReader(DecodedStream decoded, String name, int maxLength, long maxCharacters) {
    this.reader = new InputStreamReader(decoded.bytes(), decoded.charset());
    this.name = name;
    this.maxLength = maxLength;
    this.maxCharacters = maxCharacters;
  }

  String name() {
    return name;
  }

  /** Returns the next line or piece, or null at the end. It waits for no more input than that. */
  @Nullable Line next() throws IOException {
    if (filler > Limits.FILLER) {
      throw Line.error(
          name,
          number,
          "past the limit of " + (Limits.FILLER >> 20) + " MiB of text without numbers.");
    }
    Line piece = piece();
    filler += piece == null ? 0 : piece.text().length() + 1;
    return piece;
  }

  /** Returns whether the last piece left its line unfinished. */
  boolean midLine() {
    return midLine;
  }

  /** Returns the whole line that starts with the last piece. */
  Line finish(Line start) throws IOException {
    if (!midLine) {
      return start;
    }
    StringBuilder text = new StringBuilder(start.text());
    for (Line piece; midLine && (piece = piece()) != null; ) {
      checkLength(text.length() + piece.text().length());
      text.append(piece.text());
      filler += piece.text().length();
    }
    return new Line(name, start.number(), text.toString());
  }

  /** Records that numbers were found, which tells data from an endless run of filler. */
  void found(long numbers) {
    filler = Math.max(0, filler - CHARACTERS_PER_NUMBER * numbers);
  }

  private @Nullable Line piece() throws IOException {
    String text = midLine ? "" : null;
    number += midLine ? 0 : 1;
    midLine = false;
    while (!midLine && (position < end || refill())) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
        continue;
      }
      int stop = endOfLine(position);
      String part = new String(buffer, position, stop - position);
      text = text == null ? part : text + part;
      position = Math.min(stop + 1, end);
      if (stop < end) {
        afterReturn = buffer[stop] == '\r';
        break;
      }
      midLine = text.length() >= PIECE;
    }
    return text == null ? null : new Line(name, number, text);
  }

  private int endOfLine(int start) {
    for (int i = start; i < end; i++) {
      char c = buffer[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return i;
      }
      if (c == 0) {
        throw DecodedStream.binary(name, "line " + number + " holds a zero byte");
      }
    }
    return end;
  }

  private void checkLength(int length) {
    if (length > maxLength) {
      String limit = Messages.count(maxLength, "character");
      InputException error =
          Line.error(name, number, "past the limit of " + limit + " for a line.");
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
