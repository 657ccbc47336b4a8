package qmcheck.internal.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;

/**
 * One row of a table, net or lattice.
 *
 * @param values with {@code Long.MAX_VALUE} for any that is greater
 * @param wide those greater values, by position. Only the columns of a net can use them
 * @param interlacing whether the row's comment speaks of interlacing, as LatNet Builder's does
 * @param startsScrambled whether a comment above the row says that scrambled matrices start here
 */
record IntegerRow(
    String file,
    int line,
    long[] values,
    Map<Integer, BigInteger> wide,
    boolean interlacing,
    boolean startsScrambled) {
  private static final int MAX_VALUES = 80;
  private static final int MAX_HEADER_ROWS = 8;
  private static final int DIGITS_OF_A_LONG = 18;
  private static final int BYTES_PER_OBJECT = 96;
  private static final Pattern SCRAMBLED = Pattern.compile("(?i)of\\h+scrambled\\h+gen");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(\\.\\d{3}){1,9}");
  private static final Pattern GROUPED_CELL =
      Pattern.compile("[\";](\\d{1,3}([, '\u00a0\u202f]\\d{3}){1,9})([\";]|$)");
  private static final Pattern DECIMAL =
      Pattern.compile("\\+?\\d{1,100}(\\.\\d{0,40})?([eE][-+]?\\d\\d?)?");

  /** Returns the row of some unsigned 64-bit integers. */
  static IntegerRow unsigned(String file, int line, long[] bits) {
    Map<Integer, BigInteger> wide = new TreeMap<>();
    long[] values = bits.clone();
    for (int i = 0; i < bits.length; i++) {
      if (bits[i] < 0) {
        wide.put(i, new BigInteger(Long.toUnsignedString(bits[i])));
        values[i] = Long.MAX_VALUE;
      }
    }
    return new IntegerRow(file, line, values, Map.copyOf(wide), false, false);
  }

  /** Returns one row with the values of several, at the line of the first. */
  static IntegerRow joined(List<IntegerRow> parts) {
    Map<Integer, BigInteger> wide = new TreeMap<>();
    int offset = 0;
    for (IntegerRow part : parts) {
      for (Map.Entry<Integer, BigInteger> value : part.wide.entrySet()) {
        wide.put(offset + value.getKey(), value.getValue());
      }
      offset += part.size();
    }
    long[] values = parts.stream().flatMapToLong(part -> Arrays.stream(part.values)).toArray();
    return new IntegerRow(parts.get(0).file, parts.get(0).line, values, wide, false, false);
  }

  /** Reads all the rows that are left. */
  static List<IntegerRow> readAll(Lines lines, CommaMeaning commas) throws IOException {
    List<IntegerRow> rows = new ArrayList<>();
    Cells cells = new Cells(commas);
    boolean startsScrambled = false;
    long bytes = 0;
    for (Line line; (line = lines.next()) != null; ) {
      if (cells.split(line.text()).count() == 0) {
        startsScrambled |= SCRAMBLED.matcher(cells.comment()).find();
        continue;
      }
      if (rows.size() == Limits.DIMENSION + MAX_HEADER_ROWS) {
        throw Limits.tooManyDimensions(lines.name());
      }
      lines.found(cells.count());
      IntegerRow row = of(line, cells, startsScrambled);
      bytes += (long) Long.BYTES * row.size() + (long) BYTES_PER_OBJECT * (1 + row.wide.size());
      Limits.checkText(lines.name(), bytes);
      rows.add(row);
      startsScrambled = false;
    }
    return rows;
  }

  /**
   * Refuses a title that is a row but for one cell, since skipping it would move all the others.
   */
  static void refuseIfDamaged(Line title) {
    Cells cells = new Cells(CommaMeaning.SEPARATE).split(title.text());
    long integers = cells.count(cells::whole);
    if (cells.whole(0) && integers >= 3 && integers == cells.count() - 1) {
      of(title, cells, false);
    }
  }

  /** Returns how many rows at the start hold one value each, as the rows of a header do. */
  static int singleValueRows(List<IntegerRow> rows) {
    return (int) rows.stream().takeWhile(row -> row.size() == 1).count();
  }

  int size() {
    return values.length;
  }

  BigInteger exact(int index) {
    return wide.getOrDefault(index, BigInteger.valueOf(values[index]));
  }

  /** Returns a value that must lie in a range. */
  long value(int index, String what, long least, long greatest) {
    if (values[index] < least || values[index] > greatest || wide.containsKey(index)) {
      String range =
          least == greatest ? "" + least : "from " + least + " to the limit of " + greatest;
      throw error(what + " is " + exact(index) + ", and must be " + range + ".");
    }
    return values[index];
  }

  /** Returns the row's only value, which must lie in a range. */
  long single(String what, long least, long greatest) {
    requireSingle(what);
    return value(0, what, least, greatest);
  }

  void requireSingle(String what) {
    if (size() != 1) {
      throw error("expected one value, " + what + ", but found " + size() + ".");
    }
  }

  IntegerRow withoutFirst() {
    return new IntegerRow(
        file, line, Arrays.copyOfRange(values, 1, size()), Map.of(), interlacing, startsScrambled);
  }

  InputException error(String cause) {
    return Line.error(file, line, cause);
  }

  private static IntegerRow of(Line line, Cells cells, boolean startsScrambled) {
    long[] values = new long[valueCount(cells)];
    if (values.length > MAX_VALUES) {
      throw line.error(
          "past the limit of "
              + MAX_VALUES
              + " integers in a row. If these are points, they must lie in [0, 1].");
    }
    Matcher grouped = GROUPED_CELL.matcher(cells.withoutComment());
    if (grouped.find()) {
      throw line.error(
          Messages.quote(grouped.group(1))
              + " has a thousands separator. Write integers in plain digits.");
    }
    Map<Integer, BigInteger> wide = new TreeMap<>();
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = plainDigits(cells.plainText(cell));
      if (values[cell] < 0) {
        BigInteger value = integer(line, cells, cell);
        values[cell] = value.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        if (value.bitLength() >= Long.SIZE) {
          wide.put(cell, value);
        }
      }
    }
    boolean interlacing = cells.comment().toLowerCase(Locale.ROOT).contains("interlacing");
    return new IntegerRow(
        line.file(), (int) line.number(), values, Map.copyOf(wide), interlacing, startsScrambled);
  }

  /** Returns how many cells are values, and not padding or words after a whole Joe–Kuo row. */
  private static int valueCount(Cells cells) {
    int count = cells.count();
    while (count > 1 && cells.missing(count - 1)) {
      count--;
    }
    for (int cell = 4; cell < count; cell++) {
      if (cells.startsWord(cell)) {
        return cell == 3 + cells.value(1) ? cell : count;
      }
    }
    return count;
  }

  /** Returns the value of a short run of digits, or −1 for any other text. */
  private static long plainDigits(String text) {
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9' || i == DIGITS_OF_A_LONG) {
        return -1;
      }
      value = 10 * value + c - '0';
    }
    return value;
  }

  /** Data frames and numpy.savetxt write integers as 3.0 and 3.000000000000000000e+00. */
  private static BigInteger integer(Line line, Cells cells, int cell) {
    String text = cells.plainText(cell);
    String fault = "is not a whole number of 0 or more";
    if (THOUSANDS.matcher(text).matches()) {
      fault = "has a decimal mark or a thousands separator. Write integers in plain digits";
    } else if (DECIMAL.matcher(text).matches()) {
      BigDecimal number = new BigDecimal(text);
      if (number.scale() < 0) {
        fault = "has lost its last digits. Write integers in plain digits";
      } else if (number.stripTrailingZeros().scale() <= 0) {
        return number.toBigInteger();
      }
    }
    throw line.error(
        Messages.quote(cells.text(cell)) + " in column " + (cell + 1) + " " + fault + ".");
  }
}
