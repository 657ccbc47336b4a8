package qmcheck.internal.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses points in nested brackets as JSON, Python, MATLAB, Julia and the C family write them. It
 * knows no language's grammar: only comments, quotes, assignments, calls and the spellings of
 * numbers.
 */
final class BracketParser {
  private static final String DELIMITERS = ",;()[]{}=:\"'#";
  private static final int MAX_TOKEN = 1 << 16;
  private static final int BYTES_PER_GROUP = 200;
  private static final Pattern NUMBER_TYPE =
      Pattern.compile("(?i)[\\w.]{0,20}(float|double|int|long|decimal)\\w{0,5}");

  private final String file;
  private final Deque<OpenGroup> enclosing = new ArrayDeque<>();
  private OpenGroup current;
  private Line line;
  private String unread = "";
  private boolean inBlockComment;
  private boolean inLineComment;
  // The rest of its line is not searched again, which would take quadratic time.
  private boolean unmatchedQuote;
  private long bytes;
  private long numberCount;

  BracketParser(String file) {
    this.file = file;
    this.line = new Line(file, 0, "");
    this.current = new OpenGroup(line, "", ' ');
  }

  /** Starts outside any bracket. {@code released} is whether the earlier groups are garbage now. */
  void start(boolean released) {
    enclosing.clear();
    current = new OpenGroup(line, "", ' ');
    unread = "";
    inBlockComment = false;
    inLineComment = false;
    bytes = released ? 0 : bytes;
  }

  /** Reads a line, or a piece of one. */
  void read(Line piece, boolean endsLine) {
    line = piece.with("");
    unmatchedQuote = false;
    String text = unread + piece.text();
    // A piece may end inside a value, which is then left for the next.
    int end = text.length();
    while (!endsLine && end > 0 && ", \t;()[]{}".indexOf(text.charAt(end - 1)) < 0) {
      end--;
    }
    unread = text.substring(end);
    if (unread.length() > MAX_TOKEN) {
      throw line.error(
          "past the limit of " + Messages.count(MAX_TOKEN, "character") + " for a value.");
    }
    text = text.substring(0, end);
    for (int i = 0; i < end && !inLineComment; ) {
      i = inBlockComment ? skipBlockComment(text, i) : readToken(text, i);
    }
    if (endsLine) {
      inLineComment = false;
      current.separate('\n');
      allocate(enclosing.isEmpty() ? 0 : current.cost(1));
    }
  }

  /** Returns whether a bracket or a comment is open. */
  boolean unfinished() {
    return inBlockComment || !enclosing.isEmpty();
  }

  /**
   * Returns whether what is open may be an array or a comment, and is not prose or a block of code.
   */
  boolean opensArray() {
    if (enclosing.isEmpty()) {
      return true;
    }
    OpenGroup outside = enclosing.getLast();
    boolean data = current.hasNumbers() || enclosing.size() > 1;
    boolean prose = current.hasWords() || (outside.hasWords() && !outside.hasKey());
    return (outside.hasKey() || !outside.hasNumbers()) && (data || !prose);
  }

  /** Returns whether arrays have been read, and no number outside them. */
  boolean betweenArrays() {
    return !current.hasNumbers() && current.toGroup().isData();
  }

  /** Refuses a text that ends inside brackets. */
  void endOfText() {
    if (unfinished()) {
      String what = inBlockComment ? "a comment" : "the bracket of line " + current.line().number();
      throw line.error("the file ends before " + what + " is closed.");
    }
  }

  /** Returns the text outside all brackets, with the outermost groups as its children. */
  BracketGroup outside() {
    return current.toGroup();
  }

  /** Returns how many numbers were read since the last call. */
  long takeNumberCount() {
    long count = numberCount;
    numberCount = 0;
    return count;
  }

  /** Accounts for memory that the groups, or the rows made of them, are about to take. */
  void allocate(long more) {
    bytes += more;
    Limits.checkText(file, bytes);
  }

  private int skipBlockComment(String text, int start) {
    int end = text.indexOf("*/", start);
    inBlockComment = end < 0;
    return end < 0 ? text.length() : end + 2;
  }

  /** Reads what starts at an index, and returns the index after it. */
  private int readToken(String text, int i) {
    char c = text.charAt(i);
    if (text.startsWith("/*", i)) {
      inBlockComment = true;
      return i + 2;
    }
    if (text.startsWith("<-", i)) {
      current.assign('=');
      return i + 2;
    }
    switch (c) {
      case '#' -> inLineComment = true;
      case '%', '!' -> inLineComment = !text.startsWith("=", i + 1);
      case '(', '[', '{' -> open("", c);
      case ')', ']', '}' -> close();
      case '=', ':' -> current.assign(c);
      case ',', ';' -> {
        current.separate(c);
        allocate(current.cost(1));
      }
      case '"', '\'' -> {
        int end = unmatchedQuote ? -1 : closingQuote(text, i);
        unmatchedQuote = end < 0;
        if (end > 0) {
          add(text.substring(i + 1, end), true);
          return end + 1;
        }
      }
      default -> {
        inLineComment = text.startsWith("//", i);
        if (!inLineComment && !isSpace(c)) {
          return readWord(text, i);
        }
        current.separate(' ');
      }
    }
    return i + 1;
  }

  private int readWord(String text, int start) {
    int end = start + 1;
    while (end < text.length() && !endsWord(text, end)) {
      end += text.startsWith("::", end) ? 2 : 1;
    }
    String word = text.substring(start, end);
    if (end < text.length()
        && "([{".indexOf(text.charAt(end)) >= 0
        && Character.isJavaIdentifierStart(word.charAt(0))) {
      open(word, text.charAt(end));
      return end + 1;
    }
    if (!word.equals("new")) {
      add(word, false);
    }
    return end;
  }

  private static boolean endsWord(String text, int i) {
    char c = text.charAt(i);
    if ((c >= '0' && c <= '9') || c == '.') {
      return false;
    }
    return isSpace(c)
        || (DELIMITERS.indexOf(c) >= 0 && !text.startsWith("::", i))
        || text.startsWith("//", i)
        || text.startsWith("/*", i)
        || text.startsWith("<-", i);
  }

  private static boolean isSpace(char c) {
    return c == '&' || (DELIMITERS.indexOf(c) < 0 && Cells.separates(c));
  }

  private static int closingQuote(String text, int start) {
    for (int i = start + 1; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
      if (text.charAt(i) == text.charAt(start)) {
        return i;
      }
    }
    return -1;
  }

  private void add(String text, boolean quoted) {
    BracketValue value = BracketValue.of(text, quoted);
    numberCount += value.content().numbers();
    allocate(current.cost(text.length() + 3));
    current.add(value, line);
  }

  private void open(String caller, char bracket) {
    if (enclosing.size() == Limits.NESTING) {
      throw line.error("past the limit of " + Limits.NESTING + " levels of brackets.");
    }
    allocate(BYTES_PER_GROUP);
    current.beforeGroup(caller);
    enclosing.push(current);
    current = new OpenGroup(line, caller, bracket);
  }

  private void close() {
    if (enclosing.isEmpty()) {
      return;
    }
    OpenGroup closed = current;
    BracketGroup group = closed.toGroup();
    current = enclosing.pop();
    String text = group.values().text().strip();
    if (closed.parenthesis() && group.children().isEmpty()) {
      if (group.content().numbers() == 1 && NUMBER_TYPE.matcher(closed.caller()).matches()) {
        current.add(BracketValue.of(text, false), line); // np.float64(0.5)
        return;
      }
      if (group.content().numbers() == 0 && NUMBER_TYPE.matcher(text).matches()) {
        return; // a cast
      }
    }
    current.add(closed.parenthesis() && group.called() ? argument(group) : group);
  }

  /**
   * Returns the array inside a call such as {@code array([…], dtype=float32)}, or else the call.
   */
  private static BracketGroup argument(BracketGroup call) {
    List<BracketGroup> unnamed = call.children().stream().filter(g -> g.name().isEmpty()).toList();
    return unnamed.size() == 1 && !call.hasOwnValues() ? unnamed.get(0) : call;
  }
}
