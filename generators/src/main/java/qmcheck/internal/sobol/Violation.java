package qmcheck.internal.sobol;

/**
 * A rule that one row of a direction table breaks.
 *
 * @param line the line of the faulty number in its file, from 1, or 0 if it came from no file
 * @param dimension the row's dimension, from 2
 * @param message what is wrong, with the values, as a clause without line or dimension
 */
public record Violation(int line, int dimension, Rule rule, String message) {

  /** What a row must satisfy. */
  public enum Rule {
    /** There are as many initial values as the degree. */
    VALUE_COUNT,
    /** Each m_k is odd. */
    EVEN_VALUE,
    /** Each m_k is below 2^k. */
    VALUE_TOO_LARGE,
    /** The coefficients a fit between the leading and the constant term. */
    COEFFICIENTS_TOO_LARGE,
    /** The polynomial is irreducible. */
    REDUCIBLE_POLYNOMIAL,
    /** No earlier row has the same polynomial. */
    REPEATED_POLYNOMIAL,
    /** The polynomial is primitive. The bound on t needs only irreducibility, so this warns. */
    NOT_PRIMITIVE
  }

  /** Returns whether the row is usable all the same. */
  public boolean warning() {
    return rule == Rule.NOT_PRIMITIVE;
  }

  @Override
  public String toString() {
    return (line > 0 ? "line " + line + ", " : "") + "dimension " + dimension + ": " + message;
  }
}
