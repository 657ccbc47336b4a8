package qmcheck.internal.gate.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import qmcheck.internal.gate.PropertyA;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * Keeps Property A as rows are added: the first rows of the first d matrices must be independent
 * over d columns. Given the earlier dimensions, that is one linear condition on the next.
 */
final class PropertyAConstraint {

  /** Joe and Kuo keep it this far, which is the end of the polynomials of degree 13. */
  static final int DIMENSIONS = 1_111;

  /** The first rows so far in echelon form. Entry i has its pivot in column i. */
  private final List<BitSet> basis = new ArrayList<>();

  PropertyAConstraint() {
    basis.add(BitSet.valueOf(new long[] {1}));
  }

  /** Adds the next dimension. Once the property is lost, nothing more is asked. */
  void add(Row row) {
    if (applies(row)) {
      BitSet rest = reduce(firstRow(row), basis);
      if (rest.get(basis.size())) {
        basis.add(rest);
      }
    }
  }

  /** Forgets all but the first dimensions. */
  void truncate(int dimension) {
    basis.subList(Math.min(dimension, basis.size()), basis.size()).clear();
  }

  private boolean applies(Row row) {
    return row.dimension() == basis.size() + 1 && row.dimension() <= DIMENSIONS;
  }

  /**
   * Returns the condition on the next dimension, with a bit for each row of its matrix: the first
   * row must be a sum of an odd number of those. It is 0 if there is no condition to meet.
   */
  int parity(Row next) {
    return applies(next) ? parity(next, basis) : 0;
  }

  /** Returns whether the dimension after a row could still keep the property. */
  boolean leavesAChoice(Row row, Row after) {
    if (parity(row) == 0 || after.dimension() > DIMENSIONS) {
      return true;
    }
    List<BitSet> longer = new ArrayList<>(basis);
    longer.add(reduce(firstRow(row), basis));
    return parity(after, longer) != 0;
  }

  /** Back substitution gives the vector orthogonal to the basis, which the new row must not be. */
  private static int parity(Row next, List<BitSet> basis) {
    long[] columns = next.columns(basis.size() + 1);
    BitSet orthogonal = new BitSet();
    orthogonal.set(basis.size());
    long product = columns[basis.size()];
    for (int column = basis.size() - 1; column >= 0; column--) {
      BitSet common = (BitSet) orthogonal.clone();
      common.and(basis.get(column));
      if (common.cardinality() % 2 == 1) {
        orthogonal.set(column);
        product ^= columns[column];
      }
    }
    return (int) (Long.reverse(product) & ((1L << next.degree()) - 1));
  }

  private static BitSet firstRow(Row row) {
    return BitSet.valueOf(PropertyA.leadingRow(row, 0, DIMENSIONS));
  }

  private static BitSet reduce(BitSet row, List<BitSet> basis) {
    for (int pivot = 0; pivot < basis.size(); pivot++) {
      if (row.get(pivot)) {
        row.xor(basis.get(pivot));
      }
    }
    return row;
  }
}
