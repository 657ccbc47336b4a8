package qmcheck.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/** A choice of axes as a user writes it, from 1 and with ranges: {@code 3-8,12}. */
public final class AxisList {
  /** Keeps a mistyped range from filling the memory. No table of direction numbers is as long. */
  private static final int GREATEST = 1 << 20;

  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

  private AxisList() {}

  /**
   * Returns the axes, from 0 and increasing.
   *
   * @throws InputException if the text is no such list
   */
  public static List<Integer> parse(String list) {
    BitSet axes = new BitSet();
    for (String part : list.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first == 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > GREATEST) {
        throw new InputException(
            Text.format(
                "--axes takes dimensions from 1 to %,d and rising ranges of them, such as 3-8,12, not '%s'",
                GREATEST, part));
      }
      axes.set(first - 1, last);
    }
    return axes.stream().boxed().toList();
  }

  /** Writes axes that count from 0 and increase. */
  public static String format(List<Integer> axes) {
    BitSet set = new BitSet();
    axes.forEach(set::set);
    StringJoiner ranges = new StringJoiner(",");
    for (int first = set.nextSetBit(0);
        first >= 0;
        first = set.nextSetBit(set.nextClearBit(first))) {
      int last = set.nextClearBit(first);
      ranges.add(last == first + 1 ? Integer.toString(last) : (first + 1) + "-" + last);
    }
    return ranges.toString();
  }
}
