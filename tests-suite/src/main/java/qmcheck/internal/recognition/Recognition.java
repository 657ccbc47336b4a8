package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Text;

/**
 * A structure, with the rule that each axis was verified against.
 *
 * @param axes empty for an axis that follows no rule of the structure
 * @param formula the value at any index, where the construction is known in full
 */
public record Recognition(
    Structure structure, List<Optional<AxisModel>> axes, @Nullable Formula formula) {
  /** Rounding can carry through many digits, and move a point of a sound set this far. */
  private static final double ROUNDING = 0x1p-11;

  /** A closed form for a construction. */
  public interface Formula {
    /** Returns a coordinate of the source's point at {@code index}. */
    double value(long index, int axis);

    /** Returns how far from {@link #value} a sound computation may lie. */
    double tolerance();
  }

  static Recognition none(int dimension) {
    return of(new NoStructure(), Collections.nCopies(dimension, Optional.empty()));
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
    return !(structure instanceof NoStructure);
  }

  /** Returns the axes, from 0, that follow no rule although the sample is long enough to tell. */
  public int[] unexplainedAxes() {
    return IntStream.range(0, structure.judgedAxes(axes.size()))
        .filter(axis -> axes.get(axis).isEmpty())
        .toArray();
  }

  /** Returns the net, if every axis belongs to it. */
  public Optional<LinearNet> net() {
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
    return recognised() ? String.join(", ", phrases()) : structure.describe();
  }

  /** Returns the name, and every exception that the points show. */
  private List<String> phrases() {
    List<String> parts = new ArrayList<>(List.of(structure.describe()));
    if (structure.radicalBases().length > 0) {
      int[] repeating = axesWhere(axis -> axis.period() > 0);
      int[] merging = axesWhere(axis -> axis.period() == 0 && axis.mergesDigits());
      if (repeating.length > 0) {
        parts.add("too few digits in " + Text.dimensions(repeating));
      }
      if (merging.length > 0) {
        parts.add("two digits with one image in " + Text.dimensions(merging));
      }
    }
    if (unexplainedAxes().length > 0) {
      parts.add("apart from " + Text.dimensions(unexplainedAxes()));
    }
    long wrong =
        departures()
            .filter(d -> !(d.distance() <= ROUNDING))
            .mapToLong(Departure::index)
            .distinct()
            .count();
    if (wrong > 0) {
      parts.add("apart from " + count(wrong, "point"));
    }
    return parts;
  }

  private int[] axesWhere(Predicate<AxisModel> test) {
    return IntStream.range(0, axes.size())
        .filter(j -> axes.get(j).filter(test).isPresent())
        .toArray();
  }
}
