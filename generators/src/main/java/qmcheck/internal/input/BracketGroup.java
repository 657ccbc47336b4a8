package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands between a bracket, brace or parenthesis and its partner.
 *
 * @param name what it is assigned to, or ""
 * @param subscripts the sizes in its declaration, such as "[4][32]", or ""
 * @param called whether it follows a word directly, as in {@code vec2(0, 1)} or {@code x[0]}
 * @param values its own values, with their separators and line feeds, at the line where it opens
 * @param keys the names of those values, if it is a record such as <code>{"x": 0.5}</code>
 * @param stray its first own value without a key, which is out of place if it has children too
 * @param content what it and its children hold
 */
record BracketGroup(
    String name,
    String subscripts,
    boolean called,
    Line values,
    String keys,
    @Nullable Line stray,
    List<BracketGroup> children,
    Content content) {

  private static final Pattern SEPARATORS = Pattern.compile("[ ,;\n]+");

  /** Counts of numbers, of the fractions among them, and of unquoted words. */
  record Content(long numbers, long fractions, long words) {
    static final Content NONE = new Content(0, 0, 0);

    Content plus(Content other) {
      return new Content(numbers + other.numbers, fractions + other.fractions, words + other.words);
    }
  }

  BracketGroup named(String otherName, String otherSubscripts) {
    return new BracketGroup(
        otherName, otherSubscripts, called, values, keys, stray, children, content);
  }

  /**
   * Returns whether this is an array of numbers, if perhaps a damaged one, and not code or prose.
   */
  boolean isData() {
    return content.numbers > 0 && content.numbers >= content.words;
  }

  boolean hasOwnValues() {
    return stray != null;
  }

  /**
   * Returns whether the children only label columns, as {@code x[0] x[1]} and R's {@code [,1]} do.
   */
  boolean onlyLabels() {
    return content.fractions == 0
        && children.stream()
            .allMatch(
                group -> group.children.isEmpty() && (group.called || group.content.numbers == 1));
  }

  /** Returns whether brackets divide the fractions here into several rows. */
  boolean severalPoints() {
    return leaves()
            .filter(leaf -> leaf.content.fractions > 0)
            .mapToInt(leaf -> leaf.rows().size())
            .sum()
        > 1;
  }

  /** Returns the innermost groups, in order. */
  Stream<BracketGroup> leaves() {
    return children.isEmpty() ? Stream.of(this) : children.stream().flatMap(BracketGroup::leaves);
  }

  /**
   * Returns the rows of an innermost group. There are several in MATLAB's and Julia's notation,
   * where a semicolon ends a row, or a line end does if there are no commas.
   */
  List<Line> rows() {
    String text = values.text();
    boolean byLines = opensAtLineEnd() && text.indexOf(',') < 0;
    List<Line> parts = text.indexOf(';') >= 0 ? split(';') : byLines ? split('\n') : List.of();
    Cells cells = new Cells(text.indexOf('.') < 0 ? CommaMeaning.DECIMAL : CommaMeaning.SEPARATE);
    boolean matrix = parts.stream().anyMatch(part -> cells.split(part.text()).count() > 1);
    return matrix ? parts : List.of(values.with(text.replace('\n', ' ')));
  }

  /** Returns whether the first value is on a later line than the opening bracket. */
  boolean opensAtLineEnd() {
    return values.text().startsWith("\n");
  }

  /** Returns the parts of the values between separators, each at the line where it starts. */
  List<Line> split(char separator) {
    List<Line> parts = new ArrayList<>();
    long number = values.number();
    for (String part : values.text().split(String.valueOf(separator), -1)) {
      long blankLines =
          part.chars().takeWhile(c -> c == '\n' || c == ' ').filter(c -> c == '\n').count();
      if (!part.isBlank()) {
        parts.add(new Line(values.file(), number + blankLines, part.replace('\n', ' ').strip()));
      }
      number += separator == '\n' ? 1 : part.chars().filter(c -> c == '\n').count();
    }
    return parts;
  }

  /** Returns its own values, one by one. */
  Stream<String> cells() {
    return cells(values.text());
  }

  static Stream<String> cells(String text) {
    return SEPARATORS.splitAsStream(text).filter(cell -> !cell.isEmpty());
  }
}
