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

  Recognition with(@Nullable Formula known) {
    return new Recognition(structure, axes, known);
  }

  public boolean recognised() {
    return !(structure instanceof Structure.None);
  }

  /** Returns the axes, from 0, that follow no rule although the sample is long enough to tell. */
  public int[] unexplainedAxes() {
    int judged = structure instanceof Structure.Halton halton ? halton.judged() : axes.size();
    return IntStream.range(0, judged).filter(axis -> axes.get(axis).isEmpty()).toArray();
  }

  /** Returns the net, if every axis belongs to it. */
  public Optional<Structure.Net> net() {
    return structure instanceof Structure.Net net && unexplainedAxes().length == 0
        ? Optional.of(net)
        : Optional.empty();
  }

  /** Returns the base in which the first points are a net, linear or scrambled, or 0. */
  public int netBase() {
    if (structure instanceof Structure.Net net) {
      return net.matrices().base();
    }
    return structure instanceof Structure.ScrambledNet net && ordered() ? net.base() : 0;
  }

  /**
   * Returns whether the structure is that of the first points too, and not of the whole set alone.
   */
  public boolean ordered() {
    Structure inner = structure.underlying();
    if (inner instanceof Structure.Lattice lattice) {
      return lattice.order() == Structure.Order.RADICAL_INVERSE;
    }
    if (inner instanceof Structure.ScrambledNet net) {
      return net.shuffle() != Structure.Shuffle.WHOLE;
    }
    return !(inner instanceof Structure.Padded padded
        && padded.shuffle() == Structure.Shuffle.WHOLE);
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
