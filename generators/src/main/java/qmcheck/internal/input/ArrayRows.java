package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns arrays into lines that hold one row each, with a bare # between point sets. The innermost
 * brackets are rows, and the next ones are sets.
 */
final class ArrayRows {
  private static final int BYTES_PER_ROW = 96;
  private static final Pattern DECLARED_WIDTH = Pattern.compile(".*]\\[([1-9]\\d{0,4})]");

  private final BracketParser memory;
  private final ReadOptions options;
  private final Consumer<Line> lines;
  // A first flat list is a row if more follow, and otherwise all the data.
  private @Nullable BracketGroup firstList;
  private @Nullable String keys;
  private @Nullable String note;
  private boolean started;
  private boolean afterSet;
  private boolean severalSets;

  ArrayRows(BracketParser memory, ReadOptions options, Consumer<Line> lines) {
    this.memory = memory;
    this.options = options;
    this.lines = lines;
  }

  /** Takes arrays that follow each other outside any bracket. */
  void add(List<BracketGroup> arrays) {
    for (BracketGroup array : arrays) {
      boolean first = !started && firstList == null;
      interrupt();
      if (first && height(array) == 1) {
        firstList = array;
      } else {
        addSets(array);
      }
    }
  }

  /** Returns whether a list is held back until it is known what follows it. */
  boolean waiting() {
    return firstList != null;
  }

  /** Notes that more follows, so that a list which was held back is one row among others. */
  void interrupt() {
    BracketGroup list = firstList;
    firstList = null;
    if (list != null) {
      addSets(list);
    }
  }

  /** Notes that the text has ended. */
  void finish() {
    BracketGroup list = firstList;
    firstList = null;
    if (list != null) {
      divide(list).forEach(this::emit);
    }
  }

  Optional<String> note() {
    return Optional.ofNullable(note);
  }

  boolean severalSets() {
    return severalSets;
  }

  private void addSets(BracketGroup array) {
    int height = height(array);
    if (height > 3 && array.children().size() > 1) {
      throw array.values().error("the array has " + height + " levels, and sets of points have 3.");
    }
    if (height >= 3) {
      array.children().forEach(this::addSets);
      return;
    }
    List<Line> rows = new ArrayList<>();
    array.leaves().forEach(leaf -> rows.addAll(checked(leaf).rows()));
    // [[x, y]] is how NumPy prints a single point, so such arrays are rows of one set.
    if (afterSet || rows.size() > 1) {
      severalSets |= afterSet;
      lines.accept(array.values().with("#"));
    }
    afterSet = rows.size() > 1;
    rows.forEach(this::emit);
  }

  /** Returns how many levels an array has, and refuses one whose parts differ in that. */
  private static int height(BracketGroup array) {
    if (array.children().isEmpty()) {
      return array.rows().size() > 1 ? 2 : 1;
    }
    Line stray = array.stray();
    if (stray != null) {
      throw stray.error(
          Messages.quote(stray.text())
              + " stands between the rows."
              + Messages.ellipsis(stray.text()));
    }
    int height = height(array.children().get(0));
    for (BracketGroup child : array.children().subList(1, array.children().size())) {
      if (height(child) != height) {
        throw child.values().error("this part of the array is nested unlike the first.");
      }
    }
    return height + 1;
  }

  /** Records are read by position, so they must all have the same keys in the same order. */
  private BracketGroup checked(BracketGroup row) {
    if (row.cells().findAny().isEmpty()) {
      throw row.values().error("the brackets hold no value.");
    }
    if (keys != null && !keys.equals(row.keys())) {
      String found = "the row has the keys " + Messages.quote(row.keys());
      throw row.values().error(found + ", but the first has " + Messages.quote(keys) + ".");
    }
    keys = row.keys();
    return row;
  }

  /**
   * Divides a flat list that is all the data, and so does not show the dimension by its nesting.
   */
  private List<Line> divide(BracketGroup list) {
    Matcher declared = DECLARED_WIDTH.matcher(list.subscripts());
    int width = options.columns();
    width = width == 0 && declared.matches() ? Integer.parseInt(declared.group(1)) : width;
    if (width > 0) {
      return cut(list, width);
    }
    if (list.content().numbers() == 1 || options.transpose()) {
      return list.rows();
    }
    List<Line> parts = list.split(list.values().text().contains(";") ? ';' : '\n');
    boolean lineIsRow = list.opensAtLineEnd() && parts.size() > 1;
    if (parts.size() == list.content().numbers() || lineIsRow) {
      note = "a flat list, taken as one row to a line";
      return parts;
    }
    if (options.has("format")) {
      return list.rows();
    }
    String cause =
        "the brackets hold a flat list of "
            + Messages.count(list.content().numbers(), "value")
            + ", which may be one axis, one point, or several points run together.";
    throw new OptionAdviceException(
        list.values().error(cause),
        "Use --columns S for points in S dimensions, or --format points for one point.");
  }

  private List<Line> cut(BracketGroup list, int width) {
    List<Line> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    for (Line line : list.split('\n')) {
      memory.allocate(BYTES_PER_ROW);
      for (Iterator<String> cells = BracketGroup.cells(line.text()).iterator(); cells.hasNext(); ) {
        row.add(cells.next());
        if (row.size() == width) {
          memory.allocate(BYTES_PER_ROW);
          rows.add(line.with(String.join(" ", row)));
          row.clear();
        }
      }
    }
    if (!row.isEmpty()) {
      String values = Messages.count((long) rows.size() * width + row.size(), "value");
      throw list.values()
          .error("the list has " + values + ", which do not make rows of " + width + ".");
    }
    note = "a flat list, cut into rows of " + width;
    return rows;
  }

  /** The row keeps a pair of brackets, which show that it is no header of a table. */
  private void emit(Line row) {
    started = true;
    memory.allocate(BYTES_PER_ROW + row.text().length());
    lines.accept(row.with("[" + row.text().strip() + "]"));
  }
}
