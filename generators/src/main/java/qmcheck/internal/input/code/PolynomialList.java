package qmcheck.internal.input.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * An array that may hold a table's polynomials, apart from its initial values.
 *
 * @param whole whether they have their leading and constant terms
 * @param degrees from another array or column, or null
 */
record PolynomialList(
    IntegerArray array,
    List<ArrayValue> entries,
    boolean whole,
    @Nullable List<ArrayValue> degrees) {

  // Rows such as {d, s, a}.
  private static final int MAX_COLUMNS = 3;

  /** Returns each list of whole polynomials or of coefficients a, alone and with its degrees. */
  static List<PolynomialList> among(List<IntegerArray> arrays) {
    List<PolynomialList> lists = new ArrayList<>();
    for (IntegerArray array : arrays) {
      columns(array).forEach(list -> lists.add(new PolynomialList(array, list, false, null)));
    }
    List<List<ArrayValue>> degrees =
        lists.stream().map(PolynomialList::entries).filter(PolynomialList::mayBeDegrees).toList();
    List<PolynomialList> all = new ArrayList<>();
    for (PolynomialList list : lists) {
      for (boolean whole : List.of(true, false)) {
        all.add(new PolynomialList(list.array, list.entries, whole, null));
        degrees.stream()
            .filter(s -> s.size() == list.entries.size() && !s.get(0).equals(list.entries.get(0)))
            .forEach(s -> all.add(new PolynomialList(list.array, list.entries, whole, s)));
      }
    }
    return all.stream().filter(PolynomialList::plausible).toList();
  }

  SourceRow row(int index, List<ArrayValue> values) {
    return new SourceRow(
        List.of(), degrees == null ? null : degrees.get(index), entries.get(index), whole, values);
  }

  /** Returns whether the degrees are known without counting the initial values. */
  boolean hasDegrees() {
    return whole || degrees != null;
  }

  /** Returns each degree, or 0 where it is impossible. */
  int[] lengths() {
    return IntStream.range(0, entries.size()).map(this::degree).toArray();
  }

  /** Returns whether the first entry can stand for dimension 1. */
  boolean startsWithPlaceholder() {
    return entries.get(0).value() <= 1;
  }

  PolynomialList withoutFirst() {
    int size = entries.size();
    return new PolynomialList(
        array, entries.subList(1, size), whole, degrees == null ? null : degrees.subList(1, size));
  }

  private int degree(int index) {
    long degree = row(index, List.of()).degree();
    return degree < 0 || degree > Gf2Polynomials.MAX_DEGREE ? 0 : (int) degree;
  }

  /** A quick test that spares most arrays the pairing: enough different, irreducible entries. */
  private boolean plausible() {
    int sample = Math.min(entries.size(), LayoutSearch.SAMPLE);
    long different =
        IntStream.range(0, sample)
            .mapToLong(this::irreducibleOrUnknown)
            .filter(p -> p >= 0)
            .distinct()
            .count();
    return different >= Math.max(2, sample / 4);
  }

  private long irreducibleOrUnknown(int index) {
    ArrayValue entry = entries.get(index);
    int s = degree(index);
    if (!hasDegrees() || !entry.below(Gf2Polynomials.MAX_DEGREE + 1)) {
      return hasDegrees() ? -1 : entry.value();
    }
    long p = whole ? entry.value() : (1L << s) + 2 * entry.value() + 1;
    return p >>> s == 1 && Gf2Polynomials.irreducible(p) ? p : -1;
  }

  /** Degrees rise slowly, so all but a few of them equal the one before or are one more. */
  private static boolean mayBeDegrees(List<ArrayValue> list) {
    int sample = Math.min(list.size(), LayoutSearch.SAMPLE);
    long steps =
        IntStream.range(1, sample)
            .filter(
                i -> list.get(i).value() > 1 && list.get(i).value() <= Gf2Polynomials.MAX_DEGREE)
            .filter(i -> (list.get(i).value() - list.get(i - 1).value()) >>> 1 == 0)
            .count();
    return 2 * steps >= sample;
  }

  /** Returns the columns of narrow rows, or else all values, without a mark at their end. */
  private static List<List<ArrayValue>> columns(IntegerArray array) {
    int width = array.size() / array.items().size();
    boolean narrow =
        width > 1
            && width <= MAX_COLUMNS
            && array.items().stream().allMatch(row -> row.values().size() == width);
    List<ArrayValue> values = array.values();
    if (narrow) {
      return IntStream.range(0, width)
          .mapToObj(
              c ->
                  IntStream.range(0, array.items().size())
                      .mapToObj(i -> values.get(i * width + c))
                      .toList())
          .toList();
    }
    int end = values.size();
    while (end > 1 && values.get(end - 1).padding()) {
      end--;
    }
    return List.of(values.subList(0, end));
  }
}
