package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.dimensions;
import static qmcheck.internal.result.Text.format;
import static qmcheck.internal.result.Text.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.recognition.TableDifference;
import qmcheck.internal.recognition.TableMatch;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Diagnosis;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** Sobol' direction numbers recovered from the points, against the published tables. */
public final class TableCheck extends BuiltInCheck {
  private static final int MOST_LISTED = 20;
  private static final String COPY_AGAIN =
      "Copy the row again, or gate the table if the change is intended.";
  private static final String RECURRENCE =
      "Use m_k = 2a_1·m_(k−1) ⊕ … ⊕ 2^s·m_(k−s) ⊕ m_(k−s), with a_1 the highest bit of a.";

  public TableCheck() {
    super("structure.table", "Direction numbers against Joe–Kuo", Status.WARN);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.sample(Recognizer.FEWEST_POINTS);
    Structure structure = context.recognition().structure().underlying();
    Structure unshuffled =
        structure instanceof Structure.ScrambledNet scrambled ? scrambled.sorted() : structure;
    if (!(unshuffled instanceof Structure.Net net)
        || net.construction().family() != KnownConstruction.Family.SOBOL) {
      return Finding.notApplicable(
          "No Sobol' direction numbers could be recovered from the points.");
    }
    TableMatch table = net.construction().table();
    if (net.construction().unitInitialValues()) {
      return Finding.warn("The direction numbers are poor: every initial value is 1.")
          .cause(
              Cause.UNIT_INITIAL_VALUES,
              "With equal initial values, axes agree on their first points and many pairs lie along the diagonal.",
              "Use the Joe–Kuo D6 table.")
          .explains(TValues.firstAxes(context.dimension()));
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
            .cause(diagnose(table.differences()), COPY_AGAIN)
            .explains(axes)
            .show(evidence(table));
    // Rows that are shifted together are one defect, of which a copied axis shows only the first.
    return first.kind() == TableDifference.Kind.BORROWED_ROW
        ? draft.symptomInProjection(axes)
        : draft.symptomIn(axes);
  }

  /** Gives a cause only if most of the rows that differ bear it out. */
  private static Optional<Diagnosis> diagnose(List<TableDifference> differences) {
    TableDifference first = differences.get(0);
    if (2 * differences.stream().filter(d -> d.kind() == first.kind()).count()
        <= differences.size()) {
      return Optional.empty();
    }
    int dimension = first.dimension();
    return Optional.ofNullable(
        switch (first.kind()) {
          case BORROWED_ROW ->
              new Diagnosis(
                  Cause.BORROWED_ROW,
                  format(
                      "A row is shifted: dimension %d has the row of dimension %d.",
                      dimension, first.borrowedFrom()),
                  "Read each row by the dimension that it names.");
          case INITIAL_VALUE ->
              new Diagnosis(
                  Cause.CHANGED_INITIAL_VALUE,
                  format(
                      "One initial value is mistyped or was changed. The rest of the row of dimension %d is the table's.",
                      dimension),
                  COPY_AGAIN);
          case REVERSED_POLYNOMIAL ->
              new Diagnosis(
                  Cause.WRONG_POLYNOMIAL,
                  format(
                      "The initial values are right and the recurrence is wrong: dimension %d follows the table's polynomial with its bits reversed.",
                      dimension),
                  RECURRENCE);
          case OTHER_POLYNOMIAL ->
              new Diagnosis(
                  Cause.WRONG_POLYNOMIAL,
                  format(
                      "Dimension %d has the table's initial values and another polynomial.",
                      dimension),
                  COPY_AGAIN);
          case RECURRENCE ->
              new Diagnosis(
                  Cause.WRONG_RECURRENCE,
                  format(
                      "The initial values are right and the recurrence is wrong: no polynomial gives the later numbers of dimension %d.",
                      dimension),
                  RECURRENCE);
          case OTHER -> null;
        });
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
