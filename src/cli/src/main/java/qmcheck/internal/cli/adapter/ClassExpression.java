package qmcheck.internal.cli.adapter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/**
 * The text of a {@code class:} source, such as {@code org.example.Halton({dim}, [2, 3])}.
 *
 * @param arguments absent if the text is a name alone
 */
record ClassExpression(String className, Optional<List<Literal>> arguments) {

  static ClassExpression parse(String text) {
    int open = text.indexOf('(');
    if (open < 0) {
      return new ClassExpression(text, Optional.empty());
    }
    Parser parser = new Parser(text, open + 1);
    List<Literal> arguments = parser.list(")");
    parser.expect(Pattern.compile("$"), "nothing more");
    return new ClassExpression(text.substring(0, open).strip(), Optional.of(arguments));
  }

  /** Recursive descent over lists of literals. */
  private static final class Parser {
    private static final int MAX_DEPTH = 8;
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern BRACKET = Pattern.compile("\\[");
    private static final Pattern LITERAL =
        Pattern.compile(
            "\\{(?<placeholder>dim|points|seed)}"
                + "|(?<number>[-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)[LlFfDd]?"
                + "|(?<quoted>\"[^\"]*\"|'[^']*')"
                + "|(?<name>[\\p{L}_$][\\p{L}\\w$.]*)");

    private final String text;
    private int position;
    private int depth;

    Parser(String text, int position) {
      this.text = text;
      this.position = position;
    }

    List<Literal> list(String closer) {
      Pattern end = Pattern.compile(closer, Pattern.LITERAL);
      List<Literal> literals = new ArrayList<>();
      while (take(end).isEmpty()) {
        if (!literals.isEmpty()) {
          expect(COMMA, "a comma or " + closer);
        }
        literals.add(literal());
      }
      return literals;
    }

    private Literal literal() {
      if (depth < MAX_DEPTH && take(BRACKET).isPresent()) {
        depth++;
        List<Literal> elements = list("]");
        depth--;
        return new Literal.Elements(elements);
      }
      Matcher token =
          expect(
              LITERAL,
              "{dim}, {points}, {seed}, a number, true, false, null, a quoted string, an enum"
                  + " constant or an array in [ ]");
      if (token.group("placeholder") != null) {
        return Literal.Placeholder.valueOf(token.group("placeholder").toUpperCase(Locale.ROOT));
      }
      if (token.group("number") != null) {
        return new Literal.Numeric(new BigDecimal(token.group("number").replace("_", "")));
      }
      return token.group("quoted") != null
          ? new Literal.Quoted(text.substring(token.start() + 1, token.end() - 1))
          : new Literal.Name(token.group());
    }

    Matcher expect(Pattern pattern, String wanted) {
      return take(pattern)
          .orElseThrow(
              () ->
                  new InputException(
                      Text.format(
                          "After '%s', class: expects %s",
                          text.substring(0, position).strip(), wanted)));
    }

    private Optional<Matcher> take(Pattern pattern) {
      while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
        position++;
      }
      Matcher matcher = pattern.matcher(text).region(position, text.length());
      if (!matcher.lookingAt()) {
        return Optional.empty();
      }
      position = matcher.end();
      return Optional.of(matcher);
    }
  }
}
