package qmcheck.internal.input.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits source code into tokens and skips its comments, without knowing its language. Where a mark
 * is a comment in one language and an operator in another, a wrong guess loses the rest of one line
 * of code, which does no harm to the arrays on other lines.
 */
final class SourceLexer {
  enum Token {
    NUMBER,
    WORD,
    STRING,
    OPEN,
    CLOSE,
    COMMA,
    SEMICOLON,
    COLON,
    EQUALS,
    OPERATOR,
    LINE_END,
    END
  }

  private static final Pattern TYPE_ARGUMENTS = Pattern.compile("<[\\w :,<>*]{0,80}>");
  private static final Pattern NO_COMMENT = Pattern.compile("#(define\\b|!?(?=\\[[a-z]))");
  private static final Pattern IF_ZERO = Pattern.compile("#\\h{0,8}if\\h{1,8}0\\h{0,80}[/\\r\\n]");
  private static final Pattern CONDITIONAL = Pattern.compile("#\\h{0,8}(if|else|elif|endif)");
  private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.\\h{0,80}[\r\n%]");

  private final String text;
  private final int lastCommentEnd;
  private final int lastEndif;
  private int start;
  private int end;
  private int line = 1;
  private int nextLine = 1;
  private Token previous = Token.LINE_END;
  // Up to here no quote has a partner. Looking again would take quadratic time.
  private int unquotedUntil;

  SourceLexer(String text) {
    this.text = text;
    this.lastEndif = text.lastIndexOf("endif");
    this.lastCommentEnd = text.lastIndexOf("*/");
  }

  Token next() {
    while (end < text.length()) {
      start = end;
      line = nextLine;
      Token token = scan(text.charAt(start));
      if (token != null) {
        previous = token;
        return token;
      }
    }
    return Token.END;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int line() {
    return line;
  }

  /** Returns the character at an index, or a space outside the text. */
  char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  /** Returns the first character after the token that is no white space. */
  char following() {
    int i = end;
    while (i < text.length() && Character.isWhitespace(text.charAt(i))) {
      i++;
    }
    return at(i);
  }

  /** Reads what starts here, and returns null if it is a comment or means nothing to an array. */
  private @Nullable Token scan(char c) {
    char next = at(start + 1);
    if (ArrayValue.isDigit(c) || (c == '.' && ArrayValue.isDigit(next))) {
      return number();
    }
    if (Character.isLetter(c) || c == '_') {
      return word();
    }
    return switch (c) {
      case '\n', '\r' -> take(1, Token.LINE_END);
      case '(', '[', '{' -> take(1, Token.OPEN);
      case ')', ']', '}' -> take(1, Token.CLOSE);
      case ',' -> take(1, Token.COMMA);
      case ';' -> take(1, Token.SEMICOLON);
      case ':' -> next == ':' ? take(2, null) : take(1, Token.COLON);
      case '=' -> next == '=' ? take(2, Token.OPERATOR) : take(next == '>' ? 2 : 1, Token.EQUALS);
      case '<' -> next == '-' ? take(2, Token.EQUALS) : operator();
      case '"', '\'', '`' -> string(c);
      case '#' -> directiveOrComment();
      case '/' -> slash(next);
      case '!', '%' -> commentOrOperator();
      case '-' -> next == '-' ? commentOrOperator() : operator();
      case '.' -> dots();
      case '>', '+', '*', '^', '|', '~', '?', '\u2212', '\u2026' -> operator();
      default -> take(1, null);
    };
  }

  private Token number() {
    int i = start + 1;
    while (continuesNumber(i)) {
      i++;
    }
    end = i;
    return Token.NUMBER;
  }

  private boolean continuesNumber(int i) {
    char next = at(i + 1);
    return switch (at(i)) {
      case '.' -> next != '.' && !(Character.isLetter(next) && Character.isLetter(at(i + 2)));
      case '\'' -> Character.digit(next, 16) >= 0;
      case '+', '-' -> "eEpP".indexOf(at(i - 1)) >= 0 && ArrayValue.isDigit(next);
      default -> inWord(at(i));
    };
  }

  private Token word() {
    end = start + 1;
    while (inWord(at(end))) {
      end++;
    }
    if (at(end) == '<') {
      Matcher arguments = TYPE_ARGUMENTS.matcher(text).region(end, text.length());
      end = arguments.lookingAt() ? arguments.end() : end;
    }
    return Token.WORD;
  }

  private static boolean inWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  /** An apostrophe may also be Rust's lifetime or MATLAB's transpose. */
  private @Nullable Token string(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    if (text.startsWith(triple, start)) {
      int close = quote == '`' ? -1 : text.indexOf(triple, start + 3);
      return close < 0 ? take(3, null) : take(close + 3 - start, Token.STRING);
    }
    if (start < unquotedUntil || (quote == '\'' && "&<)]".indexOf(at(start - 1)) >= 0)) {
      return take(1, null);
    }
    int i = start + 1;
    for (; !endsLine(i); i += at(i) == '\\' ? 2 : 1) {
      if (at(i) == quote) {
        return take(i + 1 - start, Token.STRING);
      }
    }
    unquotedUntil = i;
    return take(1, null);
  }

  /** A macro may hold the table, and Rust's attribute may share a line with it. */
  private @Nullable Token directiveOrComment() {
    Matcher code = here(NO_COMMENT);
    if (code.lookingAt()) {
      return take(code.end() - start, null);
    }
    if (start < lastEndif && here(IF_ZERO).lookingAt()) {
      int depth = 0;
      for (Matcher directive = here(CONDITIONAL); directive.find(); ) {
        String word = directive.group(1);
        depth += word.equals("if") ? 1 : word.equals("endif") || depth == 1 ? -1 : 0;
        if (depth == 0) {
          take(directive.start() - start, null);
          return skipLine();
        }
      }
      return take(text.length() - start, null);
    }
    return skipLine();
  }

  /** Fortran writes an array as (/ … /). */
  private @Nullable Token slash(char next) {
    if (next == '*' && start + 2 <= lastCommentEnd) {
      return take(text.indexOf("*/", start + 2) + 2 - start, null);
    }
    if (next == '/') {
      return skipLine();
    }
    return at(start - 1) == '(' || next == ')' ? take(1, null) : operator();
  }

  /** The comments of Fortran, MATLAB and Lua do not follow a word, as an operator does. */
  private @Nullable Token commentOrOperator() {
    if (at(start) == '!' && at(start + 1) == '[') {
      return take(1, null); // vec![…]
    }
    boolean code = previous == Token.WORD || at(start - 1) == '(';
    return code || (at(start + 1) == '=' && previous != Token.LINE_END) ? operator() : skipLine();
  }

  /** Three dots continue a line in MATLAB. Elsewhere they stand for values that were left out. */
  private @Nullable Token dots() {
    if (!text.startsWith("...", start)) {
      return take(1, null);
    }
    return take(
        3, previous != Token.LINE_END && here(CONTINUATION).lookingAt() ? null : Token.OPERATOR);
  }

  private @Nullable Token operator() {
    return take(at(start + 1) == '=' ? 2 : 1, Token.OPERATOR);
  }

  private @Nullable Token skipLine() {
    while (!endsLine(end)) {
      end++;
    }
    return null;
  }

  private boolean endsLine(int i) {
    return i >= text.length() || at(i) == '\n' || at(i) == '\r';
  }

  private Matcher here(Pattern pattern) {
    return pattern.matcher(text).region(start, text.length());
  }

  private @Nullable Token take(int length, @Nullable Token token) {
    for (end = start; end < start + length; end++) {
      nextLine += at(end) == '\n' || (at(end) == '\r' && at(end + 1) != '\n') ? 1 : 0;
    }
    return token;
  }
}
