package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.net.RankOneLattice;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.SobolSequence;
import qmcheck.internal.sobol.Violation;

/** What a file was found to hold. */
public sealed interface Input {

  /** Returns what messages call the file. */
  String name();

  /** Returns what the file holds, as a phrase such as "50 points in 3 dimensions". */
  String content();

  /**
   * Returns the file's points as a generator, whose id is the file's name.
   *
   * @throws InputException if a row of a direction table is invalid
   */
  Generator generator();

  /** Returns the sentence that tells the user how the file was read. */
  default String howRead() {
    return "Read " + name() + " as " + content() + ".";
  }

  private static String id(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private static String dimensions(int count) {
    return Messages.count(count, "dimension");
  }

  /**
   * Sobol' direction numbers, which may have {@linkplain DirectionTable#violations invalid} rows.
   */
  record SobolTable(String name, DirectionTable table, String layout, TableEditor editor)
      implements Input {

    /** Refuses a table in which most rows are invalid, since it was more likely misread. */
    public SobolTable {
      List<Violation> faults =
          table.faults().stream()
              .filter(fault -> fault.rule() != Violation.Rule.REPEATED_POLYNOMIAL)
              .toList();
      long invalid = faults.stream().mapToInt(Violation::dimension).distinct().count();
      if (invalid > 1 && 2 * invalid > table.rows().size()) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "%s is not in a layout that qmcheck knows, or a missing value has moved the later"
                    + " ones. As Sobol' direction numbers (%s), %,d of its %,d rows would be"
                    + " invalid, the first at %s.",
                name,
                layout,
                invalid,
                table.rows().size(),
                faults.get(0)));
      }
    }

    @Override
    public String content() {
      return "Sobol' direction numbers for " + dimensions(table.dimension()) + " (" + layout + ")";
    }

    @Override
    public Generator generator() {
      List<Violation> errors = table.faults();
      if (!errors.isEmpty()) {
        InputException first = new InputException(name + ", " + errors.get(0) + ".");
        String advice = "`qmcheck gate` lists all " + errors.size() + " faults.";
        throw errors.size() == 1 ? first : new OptionAdviceException(first, advice);
      }
      return new SobolSequence(id(name), "Sobol' sequence from a table, Gray-code order", table);
    }
  }

  /** A digital net, which is served in natural order. */
  record Net(String name, GeneratingMatrices matrices, String kind) implements Input {
    @Override
    public String content() {
      String size = matrices.base() + "^" + matrices.columns();
      return kind + " with " + size + " points in " + dimensions(matrices.dimension());
    }

    @Override
    public Generator generator() {
      return DigitalNet.of(
          id(name), "The points of " + kind + ", natural order", matrices, Order.NATURAL);
    }
  }

  /** A rank-1 lattice. */
  record Lattice(String name, LatticeVector vector) implements Input {
    @Override
    public String content() {
      String size = Messages.count(vector.modulus(), "point");
      return "a rank-1 lattice of " + size + " in " + dimensions(vector.dimension());
    }

    @Override
    public Generator generator() {
      return new RankOneLattice(id(name), "The points of " + content(), vector);
    }
  }

  /**
   * At least one point, with every coordinate in [0, 1] unless they were read as normal.
   *
   * @param points one to a row; not copied, so it must not be changed
   * @param notes what was skipped or assumed
   */
  record Points(String name, double[][] points, List<String> notes, boolean looksTransposed)
      implements Input {
    static Points of(String name, double[][] points, List<String> notes, boolean transposed) {
      List<String> all = new ArrayList<>(notes);
      boolean wide = points[0].length > (points.length == 1 ? 1 : Math.max(4, points.length));
      if (transposed || wide) {
        all.add(
            transposed ? "one axis to a row" : "it looks transposed, with more columns than rows");
      }
      return new Points(name, points, List.copyOf(all), wide && !transposed);
    }

    /**
     * Refuses a single row of values, which would pass the few checks that can run on one point.
     */
    public void requireSeveralPoints() {
      if (points.length == 1 && points[0].length > 1) {
        throw new OptionAdviceException(
            new InputException(name + " reads as a single point, and a battery judges a set."),
            "Use --transpose if the values are one axis, or --columns S if they are points in S dimensions.");
      }
    }

    @Override
    public String content() {
      return Messages.count(points.length, "point")
          + " in "
          + dimensions(points[0].length)
          + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
    }

    @Override
    public String howRead() {
      return Input.super.howRead()
          + (looksTransposed ? " If each row is an axis, use --transpose." : "");
    }

    @Override
    public Generator generator() {
      return new PointSet(id(name), "A file of " + content(), points);
    }
  }
}
