package qmcheck.internal.gate;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.input.Input;
import qmcheck.internal.input.OptionAdviceException;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;

/** A candidate or a baseline: direction numbers, or the matrices of a base-2 net. */
public sealed interface GateInput {

  String name();

  int dimension();

  /** Returns the greatest m for which the first 2^m points are known. */
  int columns();

  /** Returns how many leading digits of a coordinate are known. */
  int digits();

  /** Returns what it is, in a phrase. */
  String content();

  /** Returns whether this is the default baseline, which no user's file replaces. */
  default boolean builtIn() {
    return Table.BUILT_IN.equals(this);
  }

  /** Returns whether a user's file states it, so that its dimensions are all that there are. */
  boolean stated();

  /** Returns the first dimensions alone. */
  GateInput first(int dimension);

  /** Returns the first dimensions up to a limit, or all if there is none. */
  default GateInput atMost(OptionalInt limit) {
    return first(Math.min(dimension(), limit.orElse(dimension())));
  }

  /** Returns the first columns of an axis, counted from 0. */
  long[] columns(int axis, int count);

  /** Returns the first columns of one row of a matrix, with column c in bit c of the words. */
  default long[] row(int axis, int digit, int count) {
    long[] columns = columns(axis, count);
    long[] words = new long[count / Long.SIZE + 1];
    for (int c = 0; c < count; c++) {
      words[c / Long.SIZE] |= (columns[c] << digit >>> 63) << c;
    }
    return words;
  }

  GeneratingMatrices matrices();

  /** Returns the first columns of the first matrices. */
  default GeneratingMatrices matrices(int dimension, int count) {
    return GeneratingMatrices.binary(
        IntStream.range(0, dimension)
            .mapToObj(axis -> columns(axis, count))
            .toArray(long[][]::new));
  }

  /** Returns a table or a base-2 net that was read from a file, and refuses any other net. */
  static GateInput of(Input input) {
    if (input instanceof Input.SobolTable file) {
      return new Table(file.name(), file.table());
    }
    if (input instanceof Input.Net file && file.matrices().base() == 2) {
      return new Net(file.name(), file.content(), file.matrices(), Long.SIZE, List.of(), true);
    }
    throw notANet(input.name(), "holds " + input.content());
  }

  static InputException notANet(String name, String fact) {
    String problem =
        Text.format(
            "The gate compares the generating matrices of base-2 digital nets, but %s %s.",
            name, fact);
    return new OptionAdviceException(
        new InputException(problem), "`qmcheck run` judges any source.");
  }

  static void requireDimension(GateInput input, int dimension) {
    if (dimension < 1 || dimension > input.dimension()) {
      throw new InputException(
          Text.format(
              "%s has %s, so the gate cannot judge %,d.",
              input.name(), Text.count(input.dimension(), "dimension"), dimension));
    }
  }

  /** Sobol' direction numbers, whose rows may be invalid. */
  record Table(String name, DirectionTable table) implements GateInput {
    public static final Table BUILT_IN = new Table("the built-in Joe–Kuo table", JoeKuo.table());

    @Override
    public int dimension() {
      return table.dimension();
    }

    @Override
    public boolean stated() {
      return !builtIn();
    }

    /** The recurrence goes on for ever. */
    @Override
    public int columns() {
      return Integer.MAX_VALUE;
    }

    @Override
    public int digits() {
      return Long.SIZE;
    }

    @Override
    public String content() {
      return "Sobol' direction numbers for " + Text.count(dimension(), "dimension");
    }

    @Override
    public Table first(int dimension) {
      requireDimension(this, dimension);
      return dimension == dimension() ? this : new Table(name, table.first(dimension));
    }

    /** A row with impossible numbers stands for the {@linkplain ValidRow nearest valid one}. */
    @Override
    public long[] columns(int axis, int count) {
      return axis == 0
          ? LongStream.iterate(Long.MIN_VALUE, v -> v >>> 1).limit(count).toArray()
          : ValidRow.nearest(table.row(axis + 1)).columns(count);
    }

    @Override
    public long[] row(int axis, int digit, int count) {
      return axis == 0 || digit >= table.row(axis + 1).degree()
          ? GateInput.super.row(axis, digit, count)
          : PropertyA.leadingRow(ValidRow.nearest(table.row(axis + 1)), digit, count);
    }

    @Override
    public GeneratingMatrices matrices() {
      return matrices(dimension(), Long.SIZE);
    }
  }

  /**
   * Generating matrices in base 2.
   *
   * @param notes what a reader should know about how they were obtained
   */
  record Net(
      String name,
      String content,
      GeneratingMatrices matrices,
      int digits,
      List<String> notes,
      boolean stated)
      implements GateInput {

    /** Takes matrices that were recovered from points. */
    public Net(
        String name, String content, GeneratingMatrices matrices, int digits, List<String> notes) {
      this(name, content, matrices, digits, notes, false);
    }

    @Override
    public int dimension() {
      return matrices.dimension();
    }

    @Override
    public int columns() {
      return matrices.columns();
    }

    @Override
    public long[] columns(int axis, int count) {
      return IntStream.range(0, count).mapToLong(k -> matrices.column(axis, k)).toArray();
    }

    @Override
    public Net first(int dimension) {
      requireDimension(this, dimension);
      return new Net(name, content, matrices(dimension, columns()), digits, notes, stated);
    }
  }
}
