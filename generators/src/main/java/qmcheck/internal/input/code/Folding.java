package qmcheck.internal.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * One way to divide an array into a row for each dimension.
 *
 * @param words says how, for the user
 * @param rows makes a row on demand, since most foldings are rejected after a few
 */
record Folding(IntegerArray array, String words, int count, IntFunction<List<ArrayValue>> rows) {
  /** Some libraries pad their rows to the bits of a word. */
  static final int MAX_WIDTH = Long.SIZE;

  private static final String TRANSPOSED = "with all m_1 first, then all m_2";

  /** Returns every folding that the array's nesting allows. */
  static List<Folding> of(IntegerArray array) {
    return array.flat() ? ofFlat(array) : ofNested(array);
  }

  /** Returns the foldings of an array that has a list for each k. */
  static List<Folding> byK(IntegerArray array) {
    List<List<ArrayValue>> lists = array.items().stream().map(ArrayItem::values).toList();
    return List.of(transposed(array, lists, false), transposed(array, lists, true));
  }

  /** Returns the rows of a flat array in which each has just its degree's number of values. */
  static Folding byLengths(IntegerArray array, List<ArrayValue> values, int[] lengths) {
    int[] ends = new int[lengths.length + 1];
    int count = 0;
    for (; count < lengths.length && ends[count] < values.size(); count++) {
      ends[count + 1] = Math.min(values.size(), ends[count] + lengths[count]);
    }
    // Values that are left over count as one more row, which then lacks a polynomial.
    int rows = count + (ends[count] < values.size() ? 1 : 0);
    return new Folding(
        array,
        "one dimension after another",
        rows,
        i -> values.subList(ends[i], i == lengths.length ? values.size() : ends[i + 1]));
  }

  /** Returns the rows of a flat array in which the first fields of each give its degree. */
  static Folding selfDelimited(
      IntegerArray array, int fields, ToLongFunction<List<ArrayValue>> degree) {
    List<ArrayValue> values = array.values();
    List<List<ArrayValue>> rows = new ArrayList<>();
    for (int start = 0, end; start < values.size(); start = end) {
      long length =
          degree.applyAsLong(values.subList(start, Math.min(values.size(), start + fields)));
      end =
          (int) Math.min(values.size(), start + fields + Math.max(0, Math.min(MAX_WIDTH, length)));
      rows.add(values.subList(start, end));
    }
    return new Folding(array, "one dimension after another", rows.size(), rows::get);
  }

  List<ArrayValue> row(int index) {
    return rows.apply(index);
  }

  Folding withoutFirst() {
    return new Folding(array, words, count - 1, i -> row(i + 1));
  }

  /** Drops the last rows if they are empty or zero, but keeps at least so many. */
  Folding trimmed(int least) {
    int end = count;
    while (end > least && row(end - 1).stream().allMatch(ArrayValue::padding)) {
      end--;
    }
    return new Folding(array, words, end, rows);
  }

  private static List<Folding> ofFlat(IntegerArray array) {
    List<ArrayValue> values = array.values();
    int size = values.size();
    List<Folding> all = new ArrayList<>();
    for (int w = 2; w <= Math.min(MAX_WIDTH, size / 2); w++) {
      int width = w;
      int count = (size + width - 1) / width;
      all.add(
          new Folding(
              array,
              width + " values to a dimension",
              count,
              i -> values.subList(i * width, Math.min(size, (i + 1) * width))));
      if (size % width == 0) {
        List<List<ArrayValue>> byK =
            IntStream.range(0, width)
                .mapToObj(k -> values.subList(k * count, (k + 1) * count))
                .toList();
        all.add(transposed(array, byK, false));
      }
    }
    // Lines count only if they grow with the degree. Among padded ones they would hide a lost
    // value.
    List<List<ArrayValue>> lines = array.byLine();
    if (lines.get(0).size() + 1 < lines.get(lines.size() - 1).size()) {
      all.add(new Folding(array, "a line to a dimension", lines.size(), lines::get));
    }
    return all;
  }

  private static List<Folding> ofNested(IntegerArray array) {
    List<ArrayItem> items = array.items();
    List<List<ArrayValue>> rows = items.stream().map(Folding::fieldsFirst).toList();
    List<Folding> all = new ArrayList<>();
    all.add(new Folding(array, "a row to a dimension", rows.size(), rows::get));
    if (rows.size() <= MAX_WIDTH) {
      all.addAll(byK(array));
    }
    return all;
  }

  /** Returns a struct's own values, and then those of its arrays, wherever they stand in it. */
  private static List<ArrayValue> fieldsFirst(ArrayItem item) {
    if (!(item instanceof IntegerArray struct) || struct.flat()) {
      return item.values();
    }
    List<ArrayValue> values = new ArrayList<>();
    struct.items().stream()
        .filter(ArrayValue.class::isInstance)
        .forEach(field -> values.add((ArrayValue) field));
    struct.children().forEach(child -> values.addAll(child.values()));
    return values;
  }

  /**
   * Takes a list for each k.
   *
   * @param fromEnd whether a short list leaves out the first dimensions, which have no m_k
   */
  private static Folding transposed(
      IntegerArray array, List<List<ArrayValue>> byK, boolean fromEnd) {
    int count = byK.stream().mapToInt(List::size).max().orElse(0);
    IntFunction<List<ArrayValue>> rows =
        i -> {
          List<ArrayValue> row = new ArrayList<>();
          for (List<ArrayValue> list : byK) {
            int at = fromEnd ? i - count + list.size() : i;
            if (at < 0 || at >= list.size()) {
              break;
            }
            row.add(list.get(at));
          }
          return row;
        };
    return new Folding(array, TRANSPOSED, count, rows);
  }
}
