package qmcheck.internal.input.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds Sobol' direction numbers among a text's arrays, by trying each way to pair and fold them.
 * Under the right one nearly every polynomial is irreducible and nearly every m_k is odd and below
 * 2^k. That does not happen by accident, so no syntax needs to be known.
 */
public final class LayoutSearch {
  /** The rows on which each layout is tried first. They span the degrees 1 to 7. */
  static final int SAMPLE = 32;

  /** So many valid rows at the start are no accident, even if damage spoils all the others. */
  private static final int CONVINCING_ROWS = 8;

  // These bound the work: only the largest arrays are tried, and the best layouts tested in full.
  private static final int MAX_ARRAYS = 64;
  private static final int MAX_LAYOUTS = 64;

  /** Twice the 8 lists, one for each k, that a short table may be spread over. */
  private static final int MAX_RIVALS = 16;

  /** An array with few items may be an argument list or a struct, whose parts are the arrays. */
  private static final int MAX_PARTS = 8;

  /** The fields before a row's initial values: its number d, the degree s, and a or the whole p. */
  private static final List<String> FIELDS =
      Stream.of("dsa", "sa", "a", "da", "as", "das", "ads", "asd", "sad", "sda", "ddsa")
          .flatMap(fields -> Stream.of(fields, fields.replace('a', 'p')))
          .toList();

  /** A layout with its support among all rows. */
  public record Match(TableLayout layout, TableLayout.Support support) {

    /** Returns whether so many rows are valid that it cannot be chance. */
    public boolean convincing() {
      return support.rows() >= CONVINCING_ROWS;
    }
  }

  private static final Comparator<Match> BEST_FIRST =
      Comparator.comparingLong((Match match) -> -match.support.numbers())
          .thenComparingInt(match -> Math.abs(match.layout.surplus()))
          .thenComparingInt(match -> -match.support.complete())
          .thenComparingInt(match -> match.layout.values().size());

  private final List<Match> matches = new ArrayList<>();

  private LayoutSearch() {}

  /** Returns the best layout of each table that the text holds, the best first. */
  public static List<Match> find(SourceArrays source) {
    List<IntegerArray> arrays =
        source.outermost().stream()
            .flatMap(LayoutSearch::withParts)
            .filter(array -> array.size() > 1)
            .sorted(Comparator.comparingInt(array -> -array.size()))
            .limit(MAX_ARRAYS)
            .toList();
    LayoutSearch search = new LayoutSearch();
    List<PolynomialList> polynomials = PolynomialList.among(arrays);
    for (IntegerArray array : arrays) {
      List<Folding> foldings = Folding.of(array);
      foldings.forEach(folding -> search.tryFields(folding.trimmed(0)));
      for (String fields : array.flat() ? List.of("dsa", "sa", "p") : List.<String>of()) {
        search.tryFields(
            Folding.selfDelimited(array, fields.length(), head -> row(fields, head).degree())
                .trimmed(0));
      }
      search.tryPairs(array, foldings, polynomials);
    }
    for (IntegerArray joined : listsForEachK(source.members())) {
      search.tryPairs(joined, Folding.byK(joined), polynomials);
    }
    return search.best().stream()
        .filter(match -> match.convincing() || unlikelyByChance(match, arrays))
        .toList();
  }

  /**
   * Among many short arrays, some two will pair into a few valid rows by chance, above all if their
   * lengths need not agree.
   */
  private static boolean unlikelyByChance(Match match, List<IntegerArray> arrays) {
    TableLayout layout = match.layout;
    boolean fits = layout.surplus() == 0 || match.support.rows() == layout.count();
    long rivals = arrays.stream().filter(array -> array.size() >= layout.count()).count();
    return layout.polynomials().overlaps(layout.values()) || (fits && rivals <= MAX_RIVALS);
  }

  private static Stream<IntegerArray> withParts(IntegerArray array) {
    return array.items().size() <= MAX_PARTS || array.hasMembers()
        ? Stream.concat(Stream.of(array), array.children().flatMap(LayoutSearch::withParts))
        : Stream.of(array);
  }

  /** Joins successive arrays of which the first holds every m_1, the next every m_2, and so on. */
  private static List<IntegerArray> listsForEachK(List<IntegerArray> arrays) {
    List<IntegerArray> joined = new ArrayList<>();
    for (int first = 0; first < arrays.size() && joined.size() < MAX_ARRAYS; ) {
      int k = 0;
      while (first + k < arrays.size()
          && k < Integer.SIZE
          && holdsValues(arrays.get(first + k), k + 1)) {
        k++;
      }
      // Arrays after the last may fit as well, as the polynomials do, so each end is tried.
      for (int count = 2; count <= k; count++) {
        joined.add(IntegerArray.joined(arrays.subList(first, first + count)));
      }
      first += Math.max(1, k);
    }
    return joined;
  }

  private static boolean holdsValues(IntegerArray array, int k) {
    long fitting = array.values().stream().filter(value -> value.below(k)).count();
    return array.flat() && 4 * fitting >= 3L * array.size();
  }

  private void tryFields(Folding folding) {
    int sample = Math.min(SAMPLE, folding.count());
    List<List<ArrayValue>> first = IntStream.range(0, sample).mapToObj(folding::row).toList();
    for (String fields : FIELDS) {
      if (haveFirstValue(first, fields.length())) {
        String names =
            fields.chars().mapToObj(Character::toString).collect(Collectors.joining(" "));
        consider(
            new TableLayout(
                folding.array(),
                folding.array(),
                "rows " + names + " m_1 ... m_s",
                folding.count(),
                0,
                i -> row(fields, folding.row(i))));
      }
    }
  }

  /** A quick test that rejects most foldings: m_1 is always 1. */
  private static boolean haveFirstValue(List<List<ArrayValue>> rows, int index) {
    long ones =
        rows.stream().filter(row -> row.size() > index && row.get(index).value() == 1).count();
    return ones >= Math.max(2, Math.min(CONVINCING_ROWS, rows.size() / 2));
  }

  private static SourceRow row(String fields, List<ArrayValue> row) {
    if (row.size() < fields.length()) {
      return new SourceRow(List.of(), null, null, false, row);
    }
    boolean whole = fields.contains("p");
    return new SourceRow(
        row.subList(Math.max(0, fields.indexOf('d')), fields.lastIndexOf('d') + 1),
        fields.contains("s") ? row.get(fields.indexOf('s')) : null,
        row.get(fields.indexOf(whole ? 'p' : 'a')),
        whole,
        row.subList(fields.length(), row.size()));
  }

  /** Either array may list dimension 1 where the other does not. */
  private void tryPairs(IntegerArray array, List<Folding> foldings, List<PolynomialList> all) {
    List<PolynomialList> lists = all.stream().filter(p -> !p.array().overlaps(array)).toList();
    for (Folding folding : foldings) {
      int sample = Math.min(SAMPLE, folding.count());
      if (haveFirstValue(IntStream.range(0, sample).mapToObj(folding::row).toList(), 0)) {
        boolean placeholder = folding.row(0).stream().allMatch(value -> value.value() <= 1);
        for (PolynomialList list : lists) {
          pair(list, folding);
          if (placeholder) {
            pair(list, folding.withoutFirst());
          }
          if (list.startsWithPlaceholder()) {
            pair(list.withoutFirst(), folding);
          }
        }
      }
    }
    List<ArrayValue> values = array.flat() ? array.values() : List.of();
    for (PolynomialList list : lists) {
      if (list.hasDegrees() && values.stream().limit(2).anyMatch(value -> value.value() == 1)) {
        pair(list, Folding.byLengths(array, values, list.lengths()));
        pair(list, Folding.byLengths(array, values.subList(1, values.size()), list.lengths()));
      }
    }
  }

  private void pair(PolynomialList list, Folding folding) {
    int polynomials = list.entries().size();
    int rows = folding.count();
    TableLayout layout =
        new TableLayout(
            list.array(),
            folding.array(),
            folding.words(),
            Math.min(polynomials, rows),
            polynomials - rows,
            i -> list.row(i, folding.row(i)));
    // Rows of zeros may fill an array up to its declared size.
    if (rows > polynomials && folding.trimmed(polynomials).count() == polynomials) {
      pair(list, folding.trimmed(polynomials));
    } else if (rows == polynomials || list.hasDegrees()) {
      // Any numbers taken as a give some irreducible polynomials, so their count must fit too.
      consider(layout);
    }
  }

  /**
   * Some tables go on past each row's degree. One stray value there is damage, and many are not.
   */
  private void consider(TableLayout whole) {
    TableLayout layout = whole.fromDimensionTwo();
    TableLayout cut = layout.cutToDegrees();
    TableLayout.Support support = cut.support(SAMPLE);
    boolean most = 2 * support.rows() >= Math.min(SAMPLE, layout.count()) && support.rows() > 1;
    if (most
        || (support.rows() >= CONVINCING_ROWS
            && cut.support(CONVINCING_ROWS + 1).rows() >= CONVINCING_ROWS)) {
      TableLayout.Support uncut = layout.support(SAMPLE);
      boolean strays = 2 * uncut.rows() > support.rows();
      matches.add(strays ? new Match(layout, uncut) : new Match(cut, support));
    }
  }

  private List<Match> best() {
    List<Match> ranked =
        matches.stream()
            .sorted(BEST_FIRST)
            .limit(MAX_LAYOUTS)
            .map(match -> new Match(match.layout, match.layout.support(Integer.MAX_VALUE)))
            .sorted(BEST_FIRST)
            .toList();
    List<Match> best = new ArrayList<>();
    for (Match match : ranked) {
      if (best.stream().noneMatch(better -> rulesOut(better, match))) {
        best.add(match);
      }
    }
    return best;
  }

  /** An array has one right layout, unless other polynomials suit the same values about as well. */
  private static boolean rulesOut(Match better, Match worse) {
    TableLayout right = better.layout;
    TableLayout other = worse.layout;
    boolean samePolynomials = right.polynomials().overlaps(other.polynomials());
    if (right.values().overlaps(other.polynomials())
        || right.polynomials().overlaps(other.values())) {
      return true;
    }
    if (right.values().overlaps(other.values())) {
      return samePolynomials
          || other.surplus() != 0
          || 10L * worse.support.rows() < 9L * better.support.rows();
    }
    return samePolynomials && other.surplus() != 0;
  }
}
