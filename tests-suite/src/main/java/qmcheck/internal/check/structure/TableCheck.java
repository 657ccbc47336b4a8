package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.TableDifference;
import qmcheck.internal.recognition.TableMatch;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;

/** Sobol' direction numbers recovered from the points, against the published tables. */
public final class TableCheck extends BuiltInCheck {
  private static final int MOST_LISTED = 20;
  public static final String COPY_AGAIN =
      "Copy the row again, or gate the table if the change is intended.";

  /** Every initial value is 1. */
  public record AllOnes() implements Symptom {}

  /** The rows that differ from the table that the others follow. */
  public record FlawedCopy(List<TableDifference> differences) implements Symptom {
    /** Returns the first difference, if it is of this kind and most of the others are too. */
    public Optional<TableDifference> mostly(TableDifference.Kind kind) {
      return Optional.of(differences.get(0))
          .filter(
              first ->
                  first.kind() == kind
                      && 2 * differences.stream().filter(d -> d.kind() == kind).count()
                          > differences.size());
    }
  }

  public TableCheck() {
    super(
        Declaration.of(
                "structure.table",
                "Direction numbers against Joe–Kuo",
                Aspect.TABLE,
                "Recovers Sobol' direction numbers from the points and compares them with the published tables, to find a row that was copied wrongly. Rows are a flawed copy of D6 if at most an eighth differ, or none of the first 15 does, or most of those that differ are shifted or have a wrong recurrence. For another table, eight of its rows must be its own and at most a sixteenth may differ.")
            .warns("Every initial value is 1.")
            .warns("The rows are a flawed copy of a known table.")
            .needs(Need.RECOGNITION)
            .reports(AllOnes.class, FlawedCopy.class)
            .cannotSee(
                "A table behind an Owen scramble. Rows of D6 in another order pass, as does an unknown table.")
            .mend(COPY_AGAIN));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    KnownConstruction construction = context.structure().underlying().construction();
    if (construction.family() != KnownConstruction.Family.SOBOL) {
      return Finding.notApplicable(
          "No Sobol' direction numbers could be recovered from the points.");
    }
    TableMatch table = construction.table();
    if (construction.unitInitialValues()) {
      return Finding.warn("The direction numbers are poor: every initial value is 1.")
          .symptom(new AllOnes())
          .spoils(TValues.firstAxes(context.dimension()));
    }
    if (table == null) {
      return Finding.pass(
          "This is Sobol' with direction numbers of no table that qmcheck knows. Its pairs are judged by their t-values.");
    }
    if (table.reordered()) {
      return Finding.pass(
          "Every dimension has a row of "
              + table.name()
              + ", in another order. Its pairs are judged by their t-values.");
    }
    return table.exact()
        ? Finding.pass(
            format(
                "The direction numbers recovered are those of %s, in the %s compared.",
                table.name(), count(table.compared(), "dimension")))
        : flawedCopy(table);
  }

  private static Finding.Draft flawedCopy(TableMatch table) {
    int[] axes = table.differences().stream().mapToInt(d -> d.dimension() - 1).toArray();
    TableDifference first = table.differences().get(0);
    TableDifference.DirectionNumber number = first.number();
    Finding.Draft draft =
        Finding.warn(
                format(
                    "The direction numbers are %s except in %s.", table.name(), dimensions(axes)))
            .witness(
                number == null
                    ? format(
                        "The matrix of dimension %d is not the one that the table's row gives.",
                        first.dimension())
                    : format(
                        "In dimension %d, m_%d is %d where the table has %d.",
                        first.dimension(), number.k(), number.found(), number.expected()))
            .symptom(new FlawedCopy(table.differences()))
            .spoils(axes)
            .show(evidence(table));
    // Rows that are shifted together are one defect, of which a copied axis shows only the first.
    return first.kind() == TableDifference.Kind.BORROWED_ROW
        ? draft.symptomInProjection(axes)
        : draft.symptomIn(axes);
  }

  private static Evidence.Table evidence(TableMatch table) {
    List<TableDifference> differences = table.differences();
    return new Evidence.Table(
        "Where the direction numbers differ",
        format(
            "How the row differs from %s, for %d of the %,d such dimensions.",
            table.name(), Math.min(MOST_LISTED, differences.size()), differences.size()),
        List.of("Dimension", "k", "m_k found", "m_k in the table", "Has the row of dimension"),
        differences.stream().limit(MOST_LISTED).map(TableCheck::cells).toList());
  }

  /** Tables that are known by their fingerprints leave the numbers blank. */
  private static List<String> cells(TableDifference difference) {
    TableDifference.DirectionNumber number = difference.number();
    Stream<String> numbers =
        number == null
            ? Stream.of("", "", "")
            : LongStream.of(number.k(), number.found(), number.expected()).mapToObj(Long::toString);
    String source =
        difference.borrowedFrom() == 0 ? "" : Integer.toString(difference.borrowedFrom());
    return Stream.of(
            Stream.of(Integer.toString(difference.dimension())), numbers, Stream.of(source))
        .flatMap(part -> part)
        .toList();
  }
}
