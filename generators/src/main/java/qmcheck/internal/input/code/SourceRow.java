package qmcheck.internal.input.code;

import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * The values that a layout assigns to one dimension.
 *
 * @param labels those that number the row
 * @param statedDegree s, or null if the polynomial or the count of initial values gives it
 * @param polynomial null if the row is too short to have one
 * @param whole whether the polynomial has its leading and constant terms, which Joe and Kuo's a
 *     lacks
 * @param values the initial values, and any padding after them
 */
public record SourceRow(
    List<ArrayValue> labels,
    @Nullable ArrayValue statedDegree,
    @Nullable ArrayValue polynomial,
    boolean whole,
    List<ArrayValue> values) {

  /** Returns s, which damage may put outside 1 to 32. */
  public long degree() {
    if (statedDegree != null) {
      return statedDegree.value();
    }
    return whole && polynomial != null
        ? Gf2Polynomials.degree(polynomial.value())
        : withoutPadding(0).size();
  }

  /** Returns the polynomial with its leading and constant terms, whether or not it is valid. */
  public long wholePolynomial() {
    long stated = polynomial == null ? 0 : polynomial.value();
    return whole ? stated : (1L << degree()) + 2 * stated + 1;
  }

  /** Returns the initial values. There are more or fewer than the degree if the row is damaged. */
  public List<ArrayValue> initialValues() {
    return withoutPadding(degree());
  }

  /** Returns the row without whatever follows its first s values. */
  SourceRow cutToDegree() {
    int end = (int) Math.max(0, Math.min(values.size(), degree()));
    return new SourceRow(labels, statedDegree, polynomial, whole, values.subList(0, end));
  }

  /**
   * Returns the whole polynomial if it is irreducible and each m_k is odd and below 2^k, and 0
   * otherwise.
   */
  long validPolynomial() {
    long degree = degree();
    if (polynomial == null || degree < 1 || degree > Gf2Polynomials.MAX_DEGREE) {
      return 0;
    }
    int s = (int) degree;
    long p = wholePolynomial();
    if (!polynomial.below(whole ? s + 1 : s - 1)
        || p >>> s != 1
        || p % 2 == 0
        || values.size() < s) {
      return 0;
    }
    for (int k = 0; k < s; k++) {
      if (!values.get(k).below(k + 1) || values.get(k).value() % 2 == 0) {
        return 0;
      }
    }
    return initialValues().size() == s && Gf2Polynomials.irreducible(p) ? p : 0;
  }

  private List<ArrayValue> withoutPadding(long least) {
    int end = values.size();
    while (end > Math.max(0, least) && values.get(end - 1).padding()) {
      end--;
    }
    return values.subList(0, end);
  }
}
