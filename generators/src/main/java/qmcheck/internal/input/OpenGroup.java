package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.input.BracketGroup.Content;

/**
 * A {@link BracketGroup} whose closing bracket is still to come. Its last value stays pending until
 * the next token shows whether it was a value or the key of one.
 */
final class OpenGroup {
  private static final int MAX_KEYS = 1 << 12;

  // Braces around statements are a block of code, whatever numbers they hold.
  private static final Content STATEMENT = new Content(0, 0, Integer.MAX_VALUE);

  private final Line line;
  private final String caller;
  private final char bracket;
  private final StringBuilder values = new StringBuilder();
  private final StringBuilder keys = new StringBuilder();
  private final List<BracketGroup> children = new ArrayList<>();
  private Content own = Content.NONE;
  private @Nullable Line stray;
  private @Nullable BracketValue pending;
  private Line pendingLine;
  private String lastWord = "";
  private int childrenBeforeWord;
  private String key = "";
  private String subscripts = "";
  private boolean afterColon;
  private boolean semicolons;

  OpenGroup(Line line, String caller, char bracket) {
    this.line = line;
    this.pendingLine = line;
    this.caller = caller;
    this.bracket = bracket;
  }

  Line line() {
    return line;
  }

  /** Returns the word directly before the bracket, or "". */
  String caller() {
    return caller;
  }

  boolean parenthesis() {
    return bracket == '(';
  }

  boolean hasKey() {
    return !key.isEmpty();
  }

  boolean hasNumbers() {
    return own.numbers() > 0 || (pending != null && pending.isNumber());
  }

  boolean hasWords() {
    return own.words() > 0;
  }

  /**
   * Returns the bytes that more characters cost. A long text is copied as it grows and is split.
   */
  long cost(int characters) {
    return values.length() > 1 << 12 ? 4L * characters + 16 : characters;
  }

  void add(BracketValue value, Line at) {
    commit();
    pending = value;
    pendingLine = at;
    remember(value.text());
  }

  /** Takes a space, a comma, a semicolon or a line feed. */
  void separate(char separator) {
    if (separator == ' ') {
      // In "0,5, 0,25" the space tells the separator from the decimal commas.
      if (pending == null && !values.isEmpty() && values.charAt(values.length() - 1) == ',') {
        values.append(' ');
      }
    } else {
      boolean keyed = hasKey();
      commit();
      semicolons |= separator == ';';
      afterColon = false;
      key = separator == '\n' ? key : "";
      // A key whose value was left out must not leave an empty cell.
      if (children.isEmpty() && !(keyed && separator == ',' && !endsInValue())) {
        values.append(separator);
      }
    }
  }

  /**
   * Makes a key of the last word. In {@code M[4][32] =} and {@code M: [u32; 32] =} the brackets
   * after it were a type.
   */
  void assign(char sign) {
    List<BracketGroup> types = children.subList(childrenBeforeWord, children.size());
    if (sign == '=' && lastWord.isEmpty()) {
      return;
    }
    subscripts =
        types.stream().map(type -> "[" + type.values().text().strip() + "]").collect(joining());
    types.clear();
    pending = null;
    key = lastWord;
    afterColon = sign == ':';
  }

  void beforeGroup(String word) {
    commit();
    if (!word.isEmpty()) {
      remember(word);
    }
  }

  void add(BracketGroup group) {
    boolean type = group.content().numbers() == 0 && (group.called() || (hasKey() && !afterColon));
    if (type) {
      return; // double[], Vector{Float64}
    }
    children.add(hasKey() ? group.named(key, subscripts) : group);
    key = "";
  }

  BracketGroup toGroup() {
    commit();
    boolean code =
        hasWords() || !keys.isEmpty() || children.stream().anyMatch(BracketGroup::called);
    Content all = bracket == '{' && semicolons && code ? own.plus(STATEMENT) : own;
    for (BracketGroup child : children) {
      all = all.plus(child.content());
    }
    return new BracketGroup(
        "",
        "",
        !caller.isEmpty(),
        line.with(values.toString()),
        keys.toString(),
        stray,
        List.copyOf(children),
        all);
  }

  /** Notes a word that may become a key. Between a colon and an equals sign, words are a type. */
  private void remember(String word) {
    if (!afterColon) {
      lastWord = word;
      childrenBeforeWord = children.size();
    }
  }

  private boolean endsInValue() {
    int last = values.length() - 1;
    return last >= 0 && ",;\n ".indexOf(values.charAt(last)) < 0;
  }

  /** Keeps the pending value, unless it is a setting such as {@code dtype=float32}. */
  private void commit() {
    BracketValue value = pending;
    pending = null;
    if (value == null || (hasKey() && !value.isNumber())) {
      return;
    }
    if (!hasKey() && stray == null) {
      stray = pendingLine.with(value.text());
    }
    if (hasKey() && keys.length() < MAX_KEYS) {
      keys.append(keys.isEmpty() ? "" : ", ").append(key);
    }
    key = "";
    own = own.plus(value.content());
    if (children.isEmpty()) {
      values.append(endsInValue() ? " " : "").append(value.text());
    }
  }
}
