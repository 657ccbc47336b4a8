package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.stream.LongStream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.recognition.TableDifference;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** Sobol' direction numbers recovered from the points, against the Joe–Kuo D6 table. */
public final class TableCheck extends BuiltInCheck {
  private static final int MOST_LISTED = 20;

  public TableCheck() {
    super("structure.table", "Direction numbers against Joe–Kuo", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.sample(Recognizer.FEWEST_POINTS);
    if (!(context.recognition().structure() instanceof Structure.Net net)
        || net.construction().family() != KnownConstruction.Family.SOBOL) {
      return Finding.skipped("No Sobol' direction numbers could be recovered from the points.");
    }
    List<TableDifference> differences = net.construction().differences();
    int compared = net.reliableM();
    if (differences.isEmpty()) {
      return Finding.pass(
          format(
              "The first %d direction numbers of every dimension are those of Joe–Kuo D6.",
              compared));
    }
    String where = dimensions(differences.stream().mapToInt(d -> d.dimension() - 1).toArray());
    if (differences.size() > 1 && differences.stream().allMatch(TableDifference::allOnes)) {
      return Finding.warn("The direction numbers are poor: every initial value is 1.")
          .cause(
              "With equal initial values, axes agree on their first points and many pairs lie along the diagonal.",
              "Use the Joe–Kuo D6 table.")
          .show(table(differences));
    }
    if (!net.construction().flawedCopy(context.dimension())) {
      return Finding.pass(
              "This is Sobol' with a table of its own, which differs from Joe–Kuo D6 in "
                  + where
                  + ". Its pairs are judged by their t-values.")
          .show(table(differences));
    }
    return explain(
            Finding.warn("The direction numbers are Joe–Kuo D6 except in " + where + "."),
            differences.get(0))
        .show(table(differences));
  }

  private static Finding.Draft explain(Finding.Draft draft, TableDifference first) {
    draft.witness(
        format(
            "In dimension %d, m_%d is %d where the table has %d.",
            first.dimension(), first.k(), first.found(), first.expected()));
    return switch (first.kind()) {
      case SHIFTED_ROW ->
          draft.cause(
              format(
                  "A row is shifted: dimension %d has the row of dimension %d. A line was lost or read twice, as when a missing header is skipped.",
                  first.dimension(), first.borrowedFrom()),
              "Read each row by the dimension that it names.");
      case INITIAL_VALUE ->
          draft.cause(
              format(
                  "An initial value is mistyped or was changed, in the row of dimension %d.",
                  first.dimension()),
              "Copy the row again, or gate the table if the change is intended.");
      case RECURRENCE ->
          draft.cause(
              "The initial values are right and the recurrence is wrong: the polynomial's bits are reversed or misplaced, or a shift is off by one.",
              "Use m_k = 2a_1·m_(k−1) ⊕ … ⊕ 2^s·m_(k−s) ⊕ m_(k−s), with a_1 the highest bit of a.");
      case FOREIGN ->
          draft.cause(
              format(
                  "Neither the initial values nor the polynomial of dimension %d are the table's.",
                  first.dimension()),
              "Copy the row again, or gate the table if the change is intended.");
    };
  }

  private static Evidence.Table table(List<TableDifference> differences) {
    return new Evidence.Table(
        "Where the direction numbers differ",
        format(
            "The first direction number that differs from Joe–Kuo D6, for %d of the %,d such dimensions.",
            Math.min(MOST_LISTED, differences.size()), differences.size()),
        List.of("Dimension", "k", "m_k found", "m_k in the table"),
        differences.stream()
            .limit(MOST_LISTED)
            .map(
                d ->
                    LongStream.of(d.dimension(), d.k(), d.found(), d.expected())
                        .mapToObj(Long::toString)
                        .toList())
            .toList());
  }
}
