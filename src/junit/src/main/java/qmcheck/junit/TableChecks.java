package qmcheck.junit;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import qmcheck.battery.Gate;
import qmcheck.battery.Outcome;

/**
 * The gate on a file of Sobol' direction numbers or base-2 generating matrices, as {@code qmcheck
 * gate} runs it. Each option changes and returns this object.
 */
public final class TableChecks extends Checks {
  private final Path table;
  private @Nullable Path baseline;
  private OptionalInt dimension = OptionalInt.empty();
  private OptionalInt margin = OptionalInt.empty();
  private Consumer<Gate> projections = gate -> {};

  private TableChecks(Path table) {
    this.table = Objects.requireNonNull(table, "table");
  }

  /**
   * Sets up the gate against the built-in Joe–Kuo table.
   *
   * @param table a file, whose layout is recognised by its content
   * @return new checks
   */
  public static TableChecks of(Path table) {
    return new TableChecks(table);
  }

  /**
   * Chooses the baseline. Dimensions that it lacks are still held against the built-in table.
   *
   * @param baseline the file that the table replaces
   * @return these checks
   */
  public TableChecks against(Path baseline) {
    this.baseline = Objects.requireNonNull(baseline, "baseline");
    return this;
  }

  /**
   * Judges the first dimensions alone.
   *
   * @param dimension by default all that the table has
   * @return these checks
   */
  public TableChecks inDimension(int dimension) {
    this.dimension = OptionalInt.of(dimension);
    return this;
  }

  /**
   * Chooses the least excess over the baseline's worst t-value that fails. A smaller excess warns.
   *
   * @param margin by default 3
   * @return these checks
   */
  public TableChecks withMargin(int margin) {
    this.margin = OptionalInt.of(margin);
    return this;
  }

  /**
   * Judges every window of consecutive dimensions as a whole, instead of all pairs.
   *
   * @param width the dimensions in a window, from 2 to 32
   * @return these checks
   */
  public TableChecks onWindows(int width) {
    this.projections = gate -> gate.onWindows(width);
    return this;
  }

  /**
   * Judges dimensions 1 to W, W + 1 to 2W and so on, each set as a whole, instead of all pairs.
   *
   * @param width W, from 2 to 32
   * @return these checks
   */
  public TableChecks onAlignedWindows(int width) {
    this.projections = gate -> gate.onAlignedWindows(width);
    return this;
  }

  @Override
  Outcome judge() {
    Gate gate = baseline == null ? Gate.againstBuiltIn() : Gate.against(baseline);
    dimension.ifPresent(gate::inDimension);
    projections.accept(gate);
    margin.ifPresent(gate::withMargin);
    return gate.run(table);
  }
}
