package qmcheck.internal.recognition;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A structure, with the rule that each axis was verified against.
 *
 * @param axes empty for an axis that follows no rule of the structure
 * @param formula the value at any index, where the construction is known in full
 */
public record Recognition(
    Structure structure, List<Optional<AxisModel>> axes, @Nullable Formula formula) {

  /** A closed form for a construction. */
  public interface Formula {
    /** Returns a coordinate of the source's point at {@code index}. */
    double value(long index, int axis);

    /** Returns how far from {@link #value} a sound computation may lie. */
    double tolerance();
  }

  static Recognition none(int dimension) {
    return of(new Structure.None(), Collections.nCopies(dimension, Optional.empty()));
  }

  static Recognition of(Structure structure, List<? extends Optional<? extends AxisModel>> axes) {
    return new Recognition(
        structure, axes.stream().map(axis -> axis.<AxisModel>map(model -> model)).toList(), null);
  }

  /** Takes a structure that was verified as a whole set, which gives no rule for single points. */
  static Recognition ofSet(Structure structure, int dimension) {
    return of(structure, Collections.nCopies(dimension, Optional.of(AxisModel.NO_RULE)));
  }

  /** Returns whether every axis has a rule, and no point breaks one. */
  public boolean flawless() {
    return unexplainedAxes().length == 0 && departures().findAny().isEmpty();
  }

  Recognition with(@Nullable Formula known) {
    return new Recognition(structure, axes, known);
  }

  public boolean recognised() {
    return !(structure instanceof Structure.None);
  }

  /** Returns the axes, from 0, that follow no rule although the sample is long enough to tell. */
  public int[] unexplainedAxes() {
    return IntStream.range(0, structure.judgedAxes(axes.size()))
        .filter(axis -> axes.get(axis).isEmpty())
        .toArray();
  }

  /** Returns the net, if every axis belongs to it. */
  public Optional<Structure.Net> net() {
    return structure.linearNet().filter(net -> unexplainedAxes().length == 0);
  }

  /** Returns the base in which the first points are a net, linear or scrambled, or 0. */
  public int netBase() {
    return structure.netBase();
  }

  /** Returns the base in which an axis was verified to fill its cells, or 0. */
  public int base(int axis) {
    int[] bases = structure.radicalBases();
    return axis < bases.length ? bases[axis] : axes.get(axis).isPresent() ? netBase() : 0;
  }

  /**
   * Returns whether the structure is that of the first points too, and not of the whole set alone.
   */
  public boolean ordered() {
    return structure.underlying().ordered();
  }

  /** Returns the coordinates of the sample that break their axis's rule. */
  public Stream<Departure> departures() {
    return axes.stream().flatMap(Optional::stream).flatMap(axis -> axis.departures().stream());
  }

  /** Returns the structure in words, such as "Sobol', Joe–Kuo D6, Gray-code order". */
  public String describe() {
    return Description.of(this);
  }
}
