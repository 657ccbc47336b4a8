package qmcheck.internal.gate.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;

/** The rows that a search has so far, with what they ask of the next one. */
final class PartialTable {

  private final List<Row> rows = new ArrayList<>();
  private final PropertyAConstraint propertyA = new PropertyAConstraint();

  private final RowSearch search;
  private final int kept;

  /** The primitive polynomials that the kept rows lack, in increasing order. */
  private final long[] polynomials;

  PartialTable(DirectionTable start, int capacity) {
    this.search = new RowSearch(capacity);
    this.kept = start.dimension();
    Set<Long> used = start.rows().stream().map(Row::polynomial).collect(Collectors.toSet());
    this.polynomials =
        LongStream.iterate(3, p -> p + 2)
            .filter(p -> !used.contains(p) && Gf2Polynomials.primitive(p))
            .limit(capacity - kept + 1L)
            .toArray();

    start.rows().forEach(this::put);
  }

  int dimension() {
    return rows.size() + 1;
  }

  DirectionTable table() {
    return DirectionTable.of(rows);
  }

  RowSearch search() {
    return search;
  }

  /** Makes a row the last, in the place of any from its dimension on. */
  void put(Row row) {
    truncate(row.dimension() - 1);
    rows.add(row);
    search.put(row);
    propertyA.add(row);
  }

  /** Forgets all but the first dimensions. */
  void truncate(int dimension) {
    rows.subList(dimension - 1, rows.size()).clear();
    propertyA.truncate(dimension);
  }

  /** Returns a new dimension's polynomial, with all initial values 1. It stands on line d. */
  Row blankRow(int dimension) {
    long polynomial = polynomials[dimension - kept - 1];
    long[] ones = new long[Gf2Polynomials.degree(polynomial)];
    Arrays.fill(ones, 1);
    return Row.of(dimension, polynomial, ones, dimension);
  }

  /** Returns the condition for Property A, as {@link RowSearch#attempt} takes it. */
  int parity(Row next) {
    return propertyA.parity(next);
  }

  /** Returns whether the next row has no twin, and lets the one after keep Property A. */
  boolean admits(Row next) {
    return search.twins(next, dimension()).findAny().isEmpty()
        && propertyA.leavesAChoice(next, blankRow(next.dimension() + 1));
  }

  /** Returns a row's D(6). A guess below it spares the partners that weigh too little to matter. */
  double criterion(Row row, double guess) {
    int axis = row.dimension() - 1;
    int partners = JoeKuoCriterion.reach(guess, JoeKuoCriterion.MAX_M, axis);
    double value = JoeKuoCriterion.of(search.tValues(row, partners)).value();
    return value >= guess || partners == axis ? value : criterion(row, value);
  }

  /** Returns the last row's D(6). */
  double lastCriterion() {
    return rows.isEmpty() ? 0 : criterion(rows.get(rows.size() - 1), 0);
  }
}
