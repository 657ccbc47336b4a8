package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.recognition.KnownConstruction.Family;
import qmcheck.internal.result.Text;

/**
 * A digital net. The matrices give the points in the order in which they come, so those of a
 * Gray-code generator include the Gray code; t-values are the same either way.
 *
 * @param digits how many rows of the matrices the points' precision reveals
 * @param shiftChangesEvery the length of the runs of points that each have a digital shift of their
 *     own, or 0 if one shift serves all
 */
public record LinearNet(
    GeneratingMatrices matrices,
    int digits,
    long offset,
    long offsetModulus,
    Shift shift,
    long shiftChangesEvery,
    KnownConstruction construction)
    implements Structure {
  /** What was added to every point. */
  public enum Shift {
    NONE,
    DIGITAL,
    MODULO_ONE
  }

  /**
   * For matrices that were read from rearranged points. Sorting by a scrambled axis, or taking a
   * later point for the shift modulo 1, mixes rows or columns as a wrong recurrence would.
   */
  LinearNet withoutFalseTable() {
    TableMatch table = construction.table();
    if (table == null
        || table.differences().stream()
            .noneMatch(d -> d.kind() == TableDifference.Kind.RECURRENCE)) {
      return this;
    }
    return new LinearNet(
        matrices,
        digits,
        offset,
        offsetModulus,
        shift,
        shiftChangesEvery,
        KnownConstruction.UNKNOWN);
  }

  /** Returns the greatest m for which the matrices give true t-values, which takes m digits. */
  public int reliableM() {
    return Math.min(matrices.columns(), digits);
  }

  @Override
  public List<String> phrases() {
    return phrases(true);
  }

  /** A single axis in natural order is van der Corput's, which is Halton's in one dimension. */
  @Override
  public boolean needsAlignedStart() {
    return matrices.dimension() > 1
        || construction.family() == KnownConstruction.Family.UNKNOWN
        || construction.grayCode();
  }

  @Override
  public int netBase() {
    return matrices.base();
  }

  @Override
  public Optional<LinearNet> linearNet() {
    return Optional.of(this);
  }

  @Override
  public boolean hasRandomShift() {
    return shift != Shift.NONE;
  }

  /** Names the net, with the order of its points only if they come in that order. */
  List<String> phrases(boolean inOrder) {
    List<String> parts = new ArrayList<>();
    parts.add(name());
    if (inOrder && construction.family() != Family.UNKNOWN) {
      parts.add(construction.grayCode() ? "Gray-code order" : "natural order");
    }
    if (construction.scrambled()
        && (construction.family() != Family.FAURE || matrices.dimension() == 1)) {
      parts.add("linear matrix scramble");
    }
    if (shiftChangesEvery > 0) {
      parts.add("a digital shift that changes every " + count(shiftChangesEvery, "point"));
    }
    if (shift == Shift.MODULO_ONE) {
      parts.add("shifted modulo 1");
    } else if (shift == Shift.DIGITAL && shiftChangesEvery == 0) {
      parts.add("digital shift");
    }
    return parts;
  }

  private String name() {
    String inBase = " in base " + matrices.base();
    int dimension = matrices.dimension();
    if (dimension == 1
        && (construction.isStandardSobol() || construction.family() == Family.FAURE)) {
      // It is the first axis of Sobol's, Faure's and Halton's sequences alike.
      return "Van der Corput sequence" + inBase;
    }

    String family =
        switch (construction.family()) {
          case SOBOL -> "Sobol', " + table(dimension * construction.interlacing());
          case FAURE -> (construction.scrambled() ? "Generalized Faure" : "Faure") + inBase;
          case NIEDERREITER -> "Niederreiter" + inBase;
          case UNKNOWN -> "Digital net" + inBase;
        };
    if (construction.interlacing() == 1) {
      int[] without = construction.withoutRecurrence();
      return without.length == 0
          ? family
          : family + ", with no irreducible polynomial in " + Text.dimensions(without);
    }
    return "Digital net"
        + inBase
        + ", interlaced with order "
        + construction.interlacing()
        + (construction.family() == Family.UNKNOWN ? "" : " from " + family);
  }

  private String table(int dimension) {
    TableMatch table = construction.table();
    if (table == null) {
      return construction.unitInitialValues()
          ? "every initial value 1"
          : "direction numbers of no known table";
    }
    if (table.reordered()) {
      return "rows of " + table.name() + " in another order";
    }
    int[] differing = table.differences().stream().mapToInt(d -> d.dimension() - 1).toArray();
    return table.name()
        + (differing.length == 0 ? "" : " except in " + Text.dimensions(differing))
        + (table.compared() < dimension
            ? format(" (%,d of %,d dimensions compared)", table.compared(), dimension)
            : "");
  }
}
