package qmcheck.internal.gate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;
import qmcheck.internal.sobol.Violation;

/** Reports the rows of a table that break a rule, each with its line. */
public final class RowsCheck {
  private static final int MOST_IN_WITNESS = 10;

  private RowsCheck() {}

  /** A reducible or repeated polynomial still gives points, whose pairs are worth seeing. */
  static boolean definesMatrices(GateInput candidate) {
    return !(candidate instanceof GateInput.Table table)
        || table.table().rows().stream().allMatch(row -> row.equals(ValidRow.nearest(row)));
  }

  static Finding.Draft of(GateInput candidate) {
    if (!(candidate instanceof GateInput.Table table)) {
      return Finding.skipped("Generating matrices have no rows of direction numbers to validate.");
    }
    List<Violation> faults = table.table().faults();
    List<Violation> warnings =
        table.table().violations().stream().filter(Violation::warning).toList();
    long invalid = faults.stream().mapToInt(Violation::dimension).distinct().count();
    Finding.Draft draft;
    if (!faults.isEmpty()) {
      draft = invalid(table.table(), faults, invalid);
    } else if (!warnings.isEmpty()) {
      draft = notPrimitive(warnings);
    } else {
      draft =
          Finding.pass("Every row has a primitive polynomial of its own and valid initial values.");
    }
    return draft.figure("invalidRows", invalid).figure("notPrimitive", warnings.size());
  }

  /** Names a polynomial that could stand in for a faulty one. */
  public static String sparePolynomial(DirectionTable table, int dimension) {
    Set<Long> used = table.rows().stream().map(Row::polynomial).collect(Collectors.toSet());
    String example =
        LongStream.iterate((1L << table.row(dimension).degree()) + 1, p -> p + 2)
            .takeWhile(p -> Gf2Polynomials.degree(p) <= Gf2Polynomials.MAX_DEGREE)
            .filter(p -> !used.contains(p) && Gf2Polynomials.primitive(p))
            .mapToObj(p -> Row.of(dimension, p, new long[0], 0))
            .map(
                row ->
                    Text.format(
                        ", such as %s (s = %d, a = %d)",
                        Gf2Polynomials.toString(row.polynomial()),
                        row.degree(),
                        row.coefficients()))
            .findFirst()
            .orElse("");
    return "Give dimension "
        + dimension
        + " a primitive polynomial that no other row has"
        + example
        + ".";
  }

  private static Finding.Draft invalid(DirectionTable table, List<Violation> faults, long rows) {
    String remedy =
        faults.stream()
            .filter(fault -> !ValidRow.inValues(fault))
            .findFirst()
            .map(fault -> sparePolynomial(table, fault.dimension()))
            .orElse("Correct the values, or let `qmcheck repair` choose new ones.");
    String summary =
        Text.format(
            "%s %s invalid%s %s.",
            Text.count(rows, "row"),
            rows == 1 ? "is" : "are",
            rows == 1 ? ", at" : ", the first at",
            faults.get(0));
    String cause =
        "A row of degree s needs an irreducible polynomial that no other row has, and s initial values, each m_k odd and below 2^k.";
    return listed(Finding.fail(summary).cause(cause, remedy), "Invalid rows", faults);
  }

  private static Finding.Draft notPrimitive(List<Violation> warnings) {
    String summary =
        Text.format(
            "%s a polynomial that is not primitive, the first at %s.",
            warnings.size() == 1 ? "1 row has" : Text.format("%,d rows have", warnings.size()),
            warnings.get(0));
    Finding.Draft draft =
        Finding.warn(summary)
            .cause(
                "Sobol' asked for primitive polynomials. The bound on t needs only irreducible ones,"
                    + " and some published tables use them.",
                "None is needed if that is deliberate. Otherwise look for a mistyped a.");
    return listed(draft, "Polynomials that are not primitive", warnings);
  }

  private static Finding.Draft listed(
      Finding.Draft draft, String title, List<Violation> violations) {
    if (violations.size() > 1) {
      int rest = violations.size() - MOST_IN_WITNESS;
      Stream<String> lines = violations.stream().limit(MOST_IN_WITNESS).map(Violation::toString);
      draft.witness(
          lines.collect(Collectors.joining("\n"))
              + (rest > 0 ? Text.format("\nand %,d more", rest) : ""));
    }
    Evidence.Table table =
        Listing.of(
            title,
            "Each entry is one rule that one line of the file breaks.",
            List.of("Line", "Dimension", "Rule broken"),
            violations,
            v -> List.of(Integer.toString(v.line()), Integer.toString(v.dimension()), v.message()));
    return draft.show(table);
  }
}
