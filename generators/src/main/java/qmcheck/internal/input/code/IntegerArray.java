package qmcheck.internal.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Brackets that hold mostly integers, or arrays of them.
 *
 * @param name what it is assigned to, or else the word before it, or ""
 * @param assigned whether it follows {@code name =} or {@code name:}
 * @param start the index of its opening bracket
 * @param end the index after its closing one
 * @param size how many values it has at all levels
 * @param integers how many of those are integers
 */
public record IntegerArray(
    String name,
    boolean assigned,
    int line,
    int start,
    int end,
    List<ArrayItem> items,
    int size,
    int integers)
    implements ArrayItem {

  static IntegerArray of(int line, int start, int end, List<? extends ArrayItem> items) {
    int size = 0;
    int integers = 0;
    for (ArrayItem item : items) {
      if (item instanceof IntegerArray array) {
        size += array.size;
        integers += array.integers;
      } else {
        size++;
        integers += ((ArrayValue) item).kind() == ArrayValue.Kind.OTHER ? 0 : 1;
      }
    }
    return new IntegerArray("", false, line, start, end, List.copyOf(items), size, integers);
  }

  /** Returns the array that has these as its rows, under the name of the first. */
  public static IntegerArray joined(List<IntegerArray> rows) {
    IntegerArray first = rows.get(0);
    return of(first.line, first.start, rows.get(rows.size() - 1).end, rows)
        .named(first.name, first.assigned);
  }

  IntegerArray named(String otherName, boolean isAssigned) {
    return new IntegerArray(otherName, isAssigned, line, start, end, items, size, integers);
  }

  @Override
  public List<ArrayValue> values() {
    List<ArrayValue> values = new ArrayList<>(size);
    for (ArrayItem item : items) {
      if (item instanceof ArrayValue value) {
        values.add(value);
      } else {
        values.addAll(item.values());
      }
    }
    return values;
  }

  public boolean flat() {
    return items.stream().allMatch(ArrayValue.class::isInstance);
  }

  /** Returns the arrays directly inside it. */
  public Stream<IntegerArray> children() {
    return items.stream().filter(IntegerArray.class::isInstance).map(IntegerArray.class::cast);
  }

  /** Returns whether its arrays have names, as the members of a JSON object do. */
  boolean hasMembers() {
    return children().anyMatch(IntegerArray::assigned);
  }

  public boolean overlaps(IntegerArray other) {
    return start < other.end && other.start < end;
  }

  /** Returns its values, with those of each line in a list. */
  public List<List<ArrayValue>> byLine() {
    List<List<ArrayValue>> lines = new ArrayList<>();
    int last = 0;
    for (ArrayValue value : values()) {
      if (value.line() != last) {
        lines.add(new ArrayList<>());
        last = value.line();
      }
      lines.get(lines.size() - 1).add(value);
    }
    return lines;
  }
}
