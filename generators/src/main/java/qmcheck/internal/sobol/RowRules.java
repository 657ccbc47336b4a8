package qmcheck.internal.sobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Violation.Rule;

/** Finds the rules that the rows of a table break. */
final class RowRules {
  private final List<Violation> found = new ArrayList<>();
  private final Map<Long, Row> firstUse = new HashMap<>();
  private final IntBinaryOperator lines;

  private RowRules(IntBinaryOperator lines) {
    this.lines = lines;
  }

  /** Takes the line of each dimension's m_k, with k = 0 for its polynomial. */
  static List<Violation> check(List<Row> rows, IntBinaryOperator lines) {
    RowRules rules = new RowRules(lines);
    for (Row row : rows) {
      rules.checkValues(row);
      rules.checkPolynomial(row);
    }
    return List.copyOf(rules.found);
  }

  private void checkValues(Row row) {
    long[] values = row.initialValues();
    if (values.length != row.degree()) {
      String count = values.length + (values.length == 1 ? " initial value" : " initial values");
      report(
          row,
          values.length,
          Rule.VALUE_COUNT,
          "the degree is " + row.degree() + ", but the row has " + count);
    }
    for (int k = 1; k <= Math.min(values.length, row.degree()); k++) {
      long m = values[k - 1];
      if (m % 2 == 0) {
        report(row, k, Rule.EVEN_VALUE, "m_" + k + " = " + m + " is even, and must be odd");
      }
      if (m >>> k != 0) {
        String bound = "2^" + k + " = " + (1L << k);
        report(row, k, Rule.VALUE_TOO_LARGE, "m_" + k + " = " + m + " must be less than " + bound);
      }
    }
  }

  private void checkPolynomial(Row row) {
    if (!row.coefficientsFit()) {
      long bound = 1L << (row.degree() - 1);
      String rule = " must be less than " + bound + " for a polynomial of degree " + row.degree();
      report(row, 0, Rule.COEFFICIENTS_TOO_LARGE, "a = " + row.coefficients() + rule);
      return;
    }
    if (!row.constantTerm()) {
      String fault = "has no constant term: " + row.polynomial() + " is even, and must be odd";
      reportPolynomial(row, Rule.REDUCIBLE_POLYNOMIAL, fault);
      return;
    }
    Row earlier = firstUse.putIfAbsent(row.polynomial(), row);
    if (earlier != null) {
      String fault = "is repeated from dimension " + earlier.dimension();
      reportPolynomial(row, Rule.REPEATED_POLYNOMIAL, fault);
    }
    if (Gf2Polynomials.primitive(row.polynomial())) {
      return;
    }
    if (Gf2Polynomials.irreducible(row.polynomial())) {
      reportPolynomial(row, Rule.NOT_PRIMITIVE, "is irreducible but not primitive");
    } else {
      reportPolynomial(row, Rule.REDUCIBLE_POLYNOMIAL, "is reducible");
    }
  }

  private void reportPolynomial(Row row, Rule rule, String fault) {
    report(
        row, 0, rule, "the polynomial " + Gf2Polynomials.toString(row.polynomial()) + " " + fault);
  }

  private void report(Row row, int k, Rule rule, String message) {
    found.add(new Violation(lines.applyAsInt(row.dimension(), k), row.dimension(), rule, message));
  }
}
