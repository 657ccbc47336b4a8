package qmcheck.internal.input;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A text as lines that hold one row each. Plain lines pass unchanged. Where brackets hold the
 * numbers, they decide where a row ends, and the rows are given as lines in their place.
 *
 * <p>An array with a name, as in source code or a JSON object, may be the data or only a title such
 * as {@code bounds = [0, 1]}. So it is held back, and read only if the text has no other rows.
 */
final class Lines {
  private static final int MAX_HELD_TITLES = 100;
  private static final Pattern OPENS = Pattern.compile("\\h*[\\[{]");
  private static final Pattern BLOCK_COMMENT = Pattern.compile("[\\h\ufeff]*/\\*");

  private final LineReader reader;
  private final Deque<Line> ready = new ArrayDeque<>();
  private final Deque<Line> heldTitles = new ArrayDeque<>();
  private final Cells cells = new Cells(CommaMeaning.SEPARATE);
  private final BracketParser parser;
  private final ArrayRows rows;
  private final NamedArrays named;
  private String assignment = "";
  private @Nullable LabelledRow labelled;
  private boolean rowsSeen;

  Lines(LineReader reader, ReadOptions options) {
    this.reader = reader;
    this.parser = new BracketParser(reader.name());
    this.rows = new ArrayRows(parser, options, ready::add);
    this.named = new NamedArrays(reader.name(), options);
  }

  String name() {
    return reader.name();
  }

  /** Returns the next line, or null at the end. It waits for no more input than it needs. */
  @Nullable Line next() throws IOException {
    while (ready.isEmpty()) {
      Line line = reader.next();
      if (line == null) {
        named.take().ifPresent(rows::add);
        rows.finish();
        return ready.pollFirst();
      }
      if (!readBrackets(line)) {
        addPlain(reader.finish(line));
      }
    }
    return ready.removeFirst();
  }

  /** Records that numbers were found, which tells data from an endless run of filler. */
  void found(int numbers) {
    reader.found(numbers);
  }

  /** Makes these lines the next ones again. */
  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      ready.addFirst(lines.get(i));
    }
  }

  /** Returns what was chosen or assumed in reading brackets. */
  List<String> notes() {
    return Stream.concat(named.note().stream(), rows.note().stream()).toList();
  }

  /** Returns whether brackets have divided the rows into several sets. */
  boolean severalSets() {
    return rows.severalSets();
  }

  private void addPlain(Line line) {
    if ((!rowsSeen || rows.waiting()) && cells.split(line.text()).count() > 0) {
      rows.interrupt();
      assignment = cells.withoutComment().stripTrailing().endsWith("=") ? line.text() : "";
      if (!rowsSeen && (cells.allFrom(0, cells::numeric) || continuesLabelledRows(line))) {
        startRows();
      }
    } else if (rows.waiting() && PointReader.separatesSets(cells)) {
      rows.interrupt();
    }
    if (named.isEmpty()) {
      ready.add(line);
    } else {
      holdTitle(line);
    }
  }

  /** Tells labelled points from lines of source code such as {@code return 0;}. */
  private boolean continuesLabelledRows(Line line) {
    LabelledRow row = LabelledRow.of(line);
    boolean rows = row != null && row.fraction() && LabelledRow.pair(labelled, row);
    labelled = row;
    return rows;
  }

  private void holdTitle(Line line) {
    if (heldTitles.size() == MAX_HELD_TITLES) {
      heldTitles.removeFirst();
    }
    heldTitles.add(line.text().length() > 1000 ? line.with(line.text().substring(0, 1000)) : line);
  }

  private void startRows() {
    rowsSeen = true;
    named.clear();
    ready.addAll(heldTitles);
    heldTitles.clear();
  }

  /** Reads from this line to the one that closes its brackets, unless it is a plain line. */
  private boolean readBrackets(Line line) throws IOException {
    String text = line.text();
    boolean comment = text.indexOf('*') >= 0 && BLOCK_COMMENT.matcher(text).lookingAt();
    if (!comment && text.indexOf('[') < 0 && text.indexOf('{') < 0 && text.indexOf('(') < 0) {
      return false;
    }
    parser.start(named.isEmpty());
    parser.read(line.with(OPENS.matcher(text).lookingAt() ? assignment : ""), true);
    parser.read(line, !reader.midLine());
    boolean oneLine = !parser.unfinished() && !(reader.midLine() && parser.betweenArrays());
    if (oneLine ? reader.midLine() : !parser.opensArray()) {
      return false;
    }
    assignment = "";
    while (parser.unfinished() || reader.midLine()) {
      reader.found(parser.takeNumberCount());
      Line next = reader.next();
      if (next == null) {
        parser.endOfText();
        break;
      }
      parser.read(next, !reader.midLine());
    }
    reader.found(parser.takeNumberCount());
    return accept(parser.outside(), line, oneLine && !comment);
  }

  /** Takes the arrays of some lines, and returns false if they were one plain line after all. */
  private boolean accept(BracketGroup outside, Line first, boolean mayBePlain) {
    if (!rowsSeen && !rows.waiting() && named.addAll(outside)) {
      holdTitle(first);
      return true;
    }
    List<BracketGroup> groups = outside.children();
    boolean arrays = !outside.hasOwnValues() && groups.stream().allMatch(BracketGroup::isData);
    if (arrays && !groups.isEmpty() && !(mayBePlain && outside.onlyLabels())) {
      startRows();
      rows.add(groups);
      return true;
    }
    if (outside.severalPoints() || (rowsSeen && !mayBePlain && !groups.isEmpty())) {
      throw first.error("there is text beside the brackets, so it is not clear what the rows are.");
    }
    return !mayBePlain;
  }
}
