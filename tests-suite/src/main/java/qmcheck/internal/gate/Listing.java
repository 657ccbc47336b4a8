package qmcheck.internal.gate;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/** Lists that stay readable when a table has thousands of rows. */
final class Listing {
  private static final int MOST_ROWS = 100;
  private static final int MOST_RANGES = 8;
  private static final int MOST_RUNNERS_UP = 4;

  private Listing() {}

  /** Words the few items after the first, since a console or a test's message shows no table. */
  static <T> String runnersUp(List<T> items, Function<T, String> words) {
    return items.stream()
        .skip(1)
        .limit(MOST_RUNNERS_UP)
        .map(item -> "\nAlso " + words.apply(item) + ".")
        .collect(Collectors.joining());
  }

  /** Returns a table of the first items, whose caption says if there are more. */
  static <T> Evidence.Table of(
      String title,
      String caption,
      List<String> columns,
      List<T> items,
      Function<T, List<String>> row) {
    String cut =
        items.size() > MOST_ROWS
            ? Text.format(" These are the first %d of %,d.", MOST_ROWS, items.size())
            : "";
    return new Evidence.Table(
        title, caption + cut, columns, items.stream().limit(MOST_ROWS).map(row).toList());
  }

  /** Returns increasing dimensions as "dimension 7" or "dimensions 3, 7–12, 40". */
  static String dimensions(List<Integer> dimensions) {
    StringJoiner text =
        new StringJoiner(", ", dimensions.size() == 1 ? "dimension " : "dimensions ", "");
    int from = 0;
    for (int ranges = 0; from < dimensions.size() && ranges < MOST_RANGES; ranges++) {
      int to = from;
      while (to + 1 < dimensions.size() && dimensions.get(to + 1) == dimensions.get(to) + 1) {
        to++;
      }
      text.add(dimensions.get(from) + (to > from ? "–" + dimensions.get(to) : ""));
      from = to + 1;
    }
    return text
        + (from < dimensions.size() ? Text.format(" and %,d more", dimensions.size() - from) : "");
  }
}
