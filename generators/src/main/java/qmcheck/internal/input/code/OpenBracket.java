package qmcheck.internal.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The items of a bracket that is still open. Words beside an item are casts, types, constructors or
 * keys, and are passed over. Only words with no item between two commas take the place of a value.
 */
final class OpenBracket {
  private final char bracket;
  private final int line;
  private final int start;
  private final boolean startsLine;
  private final List<ArrayItem> items = new ArrayList<>();
  private int rowStart;
  private int commas;
  private boolean code;
  private int looseRows;
  private int firstLooseRow;

  // The element that is being read, since the last comma.
  private @Nullable ArrayValue word;
  private String lastWord = "";
  private String key = "";
  private boolean inType;
  private boolean hasItem;
  private boolean afterItem;
  private @Nullable ArrayValue operator;

  OpenBracket(char bracket, int line, int start, boolean startsLine) {
    this.startsLine = startsLine;
    this.bracket = bracket;
    this.line = line;
    this.start = start;
  }

  char bracket() {
    return bracket;
  }

  int start() {
    return start;
  }

  boolean startsLine() {
    return startsLine;
  }

  /** Returns whether it holds values alone, and no array or statement. */
  boolean flat() {
    return !code && items.stream().allMatch(ArrayValue.class::isInstance);
  }

  List<ArrayItem> items() {
    return items;
  }

  /** Returns how many items start a line and belong to no name, as the rows of a plain file do. */
  int looseRows() {
    return looseRows;
  }

  /** Returns the items from the first such row on. */
  List<ArrayItem> fromFirstLooseRow() {
    return items.subList(firstLooseRow, items.size());
  }

  /** Takes a word, or brackets that hold no array. */
  void word(String name, ArrayValue place) {
    word = word == null ? place : word;
    lastWord = name.isEmpty() ? lastWord : name;
    afterItem = false;
  }

  /** Takes a string, which is a key or a label. */
  void string(String content) {
    lastWord = content;
    afterItem = false;
  }

  /** An expression is not evaluated, so it counts as one value that is no integer. */
  void operator(ArrayValue place) {
    operator = operator == null ? place : operator;
    if (afterItem && items.get(items.size() - 1) instanceof ArrayValue left) {
      operator = left;
      items.remove(items.size() - 1);
    }
    afterItem = false;
  }

  void add(ArrayItem item, boolean firstOnLine) {
    if (firstOnLine && key.isEmpty() && looseRows++ == 0) {
      firstLooseRow = items.size();
    }
    if (item instanceof IntegerArray array && !array.assigned()) {
      items.add(array.named(key.isEmpty() ? lastWord : key, !key.isEmpty()));
    } else if (item instanceof ArrayValue right && operator != null) {
      items.add(ArrayValue.other(operator.line(), operator.start(), right.end()));
    } else {
      items.add(item);
    }
    key = inType ? key : "";
    operator = null;
    hasItem = true;
    afterItem = true;
  }

  /**
   * Makes a key of the last word. An item directly before the sign was a subscript or a type, as in
   * {@code m[4] =} and {@code m: [u32; 4] =}, where the key is the word before the colon.
   */
  void assign(boolean colon) {
    if (afterItem) {
      items.remove(items.size() - 1);
      looseRows -= looseRows > 0 && firstLooseRow == items.size() ? 1 : 0;
    }
    key = inType && !colon ? key : lastWord;
    inType = colon;
    word = null;
    operator = null;
    hasItem = false;
    afterItem = false;
  }

  void comma() {
    commas++;
    endElement();
    key = "";
  }

  /** A semicolon ends a row in MATLAB's and Julia's square brackets, and elsewhere a statement. */
  void semicolon(int at) {
    comma();
    code |= bracket != '[';
    if (bracket == '[') {
      endRow(at);
    }
  }

  /** A line end closes a type, and outside all brackets a title too. */
  void lineEnd(boolean outside) {
    key = hasItem ? "" : key;
    inType = false;
    afterItem = false;
    if (outside) {
      endElement();
    }
  }

  /** Returns the array, or the one value in {@code uint32(5)}, unless this is code or prose. */
  Optional<ArrayItem> close(int end) {
    endElement();
    if (rowStart > 0) {
      endRow(end);
    }
    IntegerArray array = IntegerArray.of(line, start, end, items);
    if (code
        || (array.size() == 0
            ? bracket == '(' && commas > 0
            : 2 * array.integers() <= array.size())) {
      return Optional.empty();
    }
    // The only array inside stands for the whole, as in {{…}} and array([…], uint32).
    List<IntegerArray> inner = array.children().limit(2).toList();
    if (inner.size() == 1 && inner.get(0).integers() == array.integers() && array.size() > 0) {
      return Optional.of(inner.get(0));
    }
    return Optional.of(bracket == '(' && commas == 0 && items.size() == 1 ? items.get(0) : array);
  }

  private void endElement() {
    if (operator != null) {
      items.add(operator);
    } else if (word != null && !hasItem && key.isEmpty()) {
      items.add(word);
    }
    word = null;
    operator = null;
    lastWord = "";
    inType = false;
    hasItem = false;
    afterItem = false;
  }

  private void endRow(int end) {
    List<ArrayItem> row = items.subList(Math.min(rowStart, items.size()), items.size());
    if (!row.isEmpty()) {
      IntegerArray array = IntegerArray.of(row.get(0).line(), start, end, row);
      row.clear();
      items.add(array);
    }
    rowStart = items.size();
  }
}
