package qmcheck.internal.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/**
 * Keeps console text from being obeyed by a CI runner. GitHub's takes a line that starts with
 * {@code ::}, after any indent, as a command. It, Azure's and TeamCity's also take {@code ##[},
 * {@code ##vso[} and {@code ##teamcity[} anywhere in a line.
 *
 * <p>The last character of such a marker is spelt out as in {@link TerminalText}, so nothing is
 * held back for what may follow. Within a JSON string that spelling stands for the same character.
 */
public final class RunnerCommandFilter extends Writer {
  private final Writer out;
  private State state = State.INDENT;

  /** What the line so far ends with. */
  private enum State {
    INDENT,
    LEADING_COLON,
    HASH,
    TWO_HASHES,
    TWO_HASHES_AND_WORD,
    OTHER
  }

  public RunnerCommandFilter(Writer out) {
    this.out = out;
  }

  /** Returns whole lines with every marker spelt out. */
  public static String apply(String lines) {
    StringWriter filtered = new StringWriter();
    try (Writer filter = new RunnerCommandFilter(filtered)) {
      filter.write(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return filtered.toString();
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      if (completesMarker(text[i])) {
        out.write(text, start, i - start);
        out.write(TerminalText.speltOut(text[i]));
        start = i + 1;
      }
      state = after(text[i]);
    }
    out.write(text, start, offset + length - start);
  }

  private boolean completesMarker(char c) {
    return (c == ':' && state == State.LEADING_COLON) || (c == '[' && afterTwoHashes());
  }

  private boolean afterTwoHashes() {
    return state == State.TWO_HASHES || state == State.TWO_HASHES_AND_WORD;
  }

  private State after(char c) {
    if (c == '\n' || c == '\r') {
      return State.INDENT;
    }
    if (c == '#') {
      return state == State.HASH || state == State.TWO_HASHES ? State.TWO_HASHES : State.HASH;
    }
    // A comparison of strings by a language's rules passes over invisible characters.
    if (Character.getType(c) == Character.FORMAT
        || Character.getType(c) == Character.NON_SPACING_MARK
        || (state == State.INDENT && (c == '\t' || Character.isSpaceChar(c)))) {
      return state;
    }
    if (c == ':' && state == State.INDENT) {
      return State.LEADING_COLON;
    }
    return afterTwoHashes() && Character.isLetter(c) ? State.TWO_HASHES_AND_WORD : State.OTHER;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
