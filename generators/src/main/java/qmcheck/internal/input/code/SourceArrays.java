package qmcheck.internal.input.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import qmcheck.internal.input.code.SourceLexer.Token;

/**
 * The arrays of integers in a text, with their nesting. Each is found from its own brackets
 * outwards, so the code around it need be neither understood nor balanced.
 */
public final class SourceArrays {
  // Misread comments can leave brackets open, so this is far more than any code nests.
  private static final int MAX_OPEN_BRACKETS = 1000;

  // An unclosed bracket with more items than this holds data that was cut short, and not a call.
  private static final int MAX_ARGUMENTS = 1000;

  private final String text;
  private final SourceLexer lexer;
  private final Deque<OpenBracket> enclosing = new ArrayDeque<>();
  private final List<IntegerArray> outermost = new ArrayList<>();
  private OpenBracket current = new OpenBracket(' ', 1, 0, false);
  private boolean startsLine = true;
  private int subscriptEnd = -1;
  private long integers;
  private long fractions;
  private int lastFraction = -1;
  private long rowsOfFractions;
  private boolean plainRows;

  private SourceArrays(String text) {
    this.text = text;
    this.lexer = new SourceLexer(text);
  }

  /** Returns the arrays, or nothing if the text has more tokens than may be held. */
  public static Optional<SourceArrays> of(String text, long maxTokens) {
    SourceArrays arrays = new SourceArrays(text);
    return arrays.scan(maxTokens) ? Optional.of(arrays) : Optional.empty();
  }

  public String text() {
    return text;
  }

  /** Returns the arrays of two or more values, with an object's members in its place. */
  public List<IntegerArray> arrays() {
    return members().stream().filter(array -> array.size() > 1).toList();
  }

  /** Returns the same in the order of the text, with the named arrays of one value too. */
  List<IntegerArray> members() {
    return outermost.stream().flatMap(SourceArrays::members).toList();
  }

  /** Returns the arrays that are inside no other. */
  List<IntegerArray> outermost() {
    return outermost;
  }

  /** Returns the share of all numbers that are no integers, or may have a decimal comma. */
  public double shareOfFractions() {
    return (double) fractions / Math.max(1, integers + fractions);
  }

  /** Returns whether nested brackets hold fractions, as an array of points does. */
  public boolean hasPoints() {
    return rowsOfFractions > 1;
  }

  /** Returns whether rows of numbers stand outside brackets, or in some that are never closed. */
  public boolean hasPlainRows() {
    return plainRows;
  }

  private static Stream<IntegerArray> members(IntegerArray array) {
    return array.hasMembers() ? array.children().flatMap(SourceArrays::members) : Stream.of(array);
  }

  private boolean scan(long maxTokens) {
    long held = 0;
    for (Token token; (token = lexer.next()) != Token.END; ) {
      // An array takes about three times the memory of a value.
      held +=
          token == Token.OPEN || token == Token.SEMICOLON
              ? 3
              : token == Token.COMMA || token == Token.LINE_END ? 0 : 1;
      if (held > maxTokens || enclosing.size() > MAX_OPEN_BRACKETS) {
        return false;
      }
      read(token);
      startsLine = token == Token.LINE_END;
    }
    finish();
    outermost.sort(Comparator.comparingInt(IntegerArray::start));
    return true;
  }

  private void read(Token token) {
    switch (token) {
      case NUMBER -> number(lexer.start(), lexer.end());
      case WORD -> current.word(text.substring(lexer.start(), lexer.end()), place());
      case STRING -> string(lexer.start() + 1, lexer.end() - 1);
      case OPEN -> open();
      case CLOSE -> close();
      case COMMA -> current.comma();
      case SEMICOLON -> current.semicolon(lexer.start());
      case COLON, EQUALS -> current.assign(token == Token.COLON);
      case OPERATOR -> {
        if (!isMinusSign(lexer.start())) {
          current.operator(place());
        }
      }
      case LINE_END, END -> current.lineEnd(enclosing.isEmpty());
    }
  }

  private ArrayValue place() {
    return ArrayValue.other(lexer.line(), lexer.start(), lexer.end());
  }

  private boolean isMinusSign(int i) {
    return lexer.at(i) == '-'
        && ArrayValue.isDigit(lexer.at(i + 1))
        && !Character.isLetterOrDigit(lexer.at(i - 1));
  }

  private void number(int start, int end) {
    ArrayValue value = ArrayValue.parse(text, lexer.line(), start, end);
    boolean decimalComma =
        text.startsWith("0,", start)
            && ArrayValue.isDigit(lexer.at(start + 2))
            && !(lexer.at(start - 1) == ',' && ArrayValue.isDigit(lexer.at(start - 2)));
    lastFraction = value.natural() ? lastFraction : start;
    integers += value.natural() ? 1 : 0;
    fractions += value.natural() && !decimalComma ? 0 : 1;
    if (value.natural() && isMinusSign(start - 1)) {
      value =
          new ArrayValue(ArrayValue.Kind.NEGATIVE, -value.value(), lexer.line(), start - 1, end);
    }
    current.add(value, startsLine);
  }

  /** JSON puts integers in quotes where a double would not hold them. */
  private void string(int start, int end) {
    String content = text.substring(start, end);
    if (content.matches("\\d[\\w.+-]*")) {
      number(start, end);
    } else {
      current.string(content);
    }
  }

  private void open() {
    enclosing.push(current);
    current = new OpenBracket(lexer.at(lexer.start()), lexer.line(), lexer.start(), startsLine);
  }

  private void close() {
    if (enclosing.isEmpty()) {
      return;
    }
    OpenBracket closed = current;
    current = enclosing.pop();
    // Parentheses alone are a call, such as pow(2.5, n).
    boolean row = !enclosing.isEmpty() && (closed.bracket() != '(' || current.bracket() != '{');
    rowsOfFractions += row && lastFraction > closed.start() && closed.flat() ? 1 : 0;
    Optional<ArrayItem> item = closed.close(lexer.end());
    if (isSubscript(closed)) {
      subscriptEnd = lexer.end();
    } else if (item.isEmpty()) {
      keepArraysOf(closed);
      current.word("", ArrayValue.other(lexer.line(), closed.start(), lexer.end()));
    } else if (!closed.items().isEmpty() || closed.bracket() != '(' || !followsWord(closed)) {
      current.add(item.get(), closed.startsLine());
    }
  }

  /** Tells the size in {@code new int[3] {…}} or Go's {@code [3]int{…}} from an array. */
  private boolean isSubscript(OpenBracket closed) {
    boolean small = closed.items().size() <= 1 && closed.flat();
    return closed.bracket() == '['
        && small
        && (Character.isLetter(lexer.at(lexer.end()))
            || (closed.items().isEmpty() && lexer.at(lexer.end()) == '[')
            || ((followsWord(closed) || closed.start() == subscriptEnd)
                && ",]".indexOf(lexer.following()) < 0));
  }

  private boolean followsWord(OpenBracket closed) {
    return Character.isJavaIdentifierPart(lexer.at(closed.start() - 1));
  }

  private void keepArraysOf(OpenBracket code) {
    for (ArrayItem item : code.items()) {
      if (item instanceof IntegerArray array && array.size() > (array.assigned() ? 0 : 1)) {
        outermost.add(array);
      }
    }
  }

  /** A file that is meant for #include has the rows or the hexadecimal values of an array alone. */
  private void finish() {
    for (; !enclosing.isEmpty(); current = enclosing.pop()) {
      plainRows |= current.looseRows() > 1 || current.items().size() > MAX_ARGUMENTS;
      keepArraysOf(current);
    }
    current.lineEnd(true);
    List<ArrayItem> rest = current.looseRows() == 0 ? List.of() : current.fromFirstLooseRow();
    boolean decimals =
        rest.stream()
            .anyMatch(item -> item instanceof ArrayValue v && v.natural() && !v.hexadecimal(text));
    boolean bare =
        rest.size() > 1
            && (rest.get(0) instanceof ArrayValue first ? first.hexadecimal(text) : !decimals);
    IntegerArray whole = IntegerArray.of(bare ? rest.get(0).line() : 1, 0, text.length(), rest);
    if (bare && !plainRows && !whole.hasMembers()) {
      outermost.add(whole);
    } else {
      plainRows |=
          !rest.isEmpty()
              && (rest.get(0) instanceof ArrayValue || (decimals && !whole.hasMembers()));
      keepArraysOf(current);
    }
  }
}
