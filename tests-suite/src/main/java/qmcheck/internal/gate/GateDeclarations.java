package qmcheck.internal.gate;

import java.util.Arrays;
import java.util.List;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.projection.Excess;

/**
 * What each of the gate's checks means. docs/reference/gate.md has the calibration of their
 * thresholds.
 */
public final class GateDeclarations {
  private static final String REPAIR = "Restore the row, or let qmcheck repair find another.";

  private GateDeclarations() {}

  public static List<Declaration> all() {
    return Arrays.stream(GateCheck.values()).map(check -> declare(check).build()).toList();
  }

  private static Declaration.Builder declare(GateCheck check) {
    return switch (check) {
      case ROWS ->
          of(check, "Each row of a table must define a Sobol' axis.")
              .fails(
                  "An m_k is even or not below 2^k, their count is not the degree, or the polynomial is reducible, repeated or too large.")
              .warns("A polynomial is irreducible and not primitive.")
              .cannotSee("A mistyped value that is still valid.")
              .mend(REPAIR);
      case EXCESS ->
          of(
                  check,
                  "No pair of dimensions should fill its square much more coarsely than the baseline's worst pair does. The excess is the greatest difference of their t-values, over all leading groups of dimensions and all N up to 2^24.")
              .fails(
                  "The excess reaches the margin. Past dimension 1,111 the criterion must agree.")
              .warns("There is any other excess.")
              .threshold(
                  "Margin",
                  Excess.POOR,
                  "The optimised published tables stay within 2 of one another")
              .cannotSee(
                  "Rows past dimension 5,000, where the built-in table is near the worst possible t.")
              .mend(REPAIR);
      case CHANGED_ROWS ->
          of(
                  check,
                  "Lists the rows that were changed, added or left out, since each changes the points that users get.")
              .fails(
                  "The table is mostly the leading rows of a --baseline file and lacks the rest, and --dim does not say that fewer are meant.")
              .mend("Restore the missing rows, or give --dim.");
      case PROPERTY_A ->
          of(
              check,
              "Says up to which dimension the first 2^s points fall into different halves of the cube, and the first 4^s into different quarters. It only informs.");
      case JOE_KUO_CRITERION ->
          of(
                  check,
                  "Scores each row by the criterion D(6) that Joe and Kuo searched with, over the baseline's greatest up to that dimension. Unlike the excess, it still sees deep in a table.")
              .fails("The ratio is 5 or more; the published tables stay below 4.5.")
              .warns("It is 2 or more.")
              .cannotSee("A poor pair of two late dimensions, which it gives little weight.")
              .mend(REPAIR);
      case T_DISTRIBUTION -> of(check, "Shows how many pairs have each t-value. It only informs.");
      case TWIN_ROWS ->
          of(
                  check,
                  "Two dimensions that share their first k direction numbers have the same first 2^k points.")
              .fails(
                  "Two rows share more numbers than random rows would once in 1,000 tables, unless both are as in the baseline.")
              .mend(REPAIR);
    };
  }

  private static Declaration.Builder of(GateCheck check, String meaning) {
    return Declaration.of(check.id(), check.title(), Aspect.GATE, meaning);
  }
}
