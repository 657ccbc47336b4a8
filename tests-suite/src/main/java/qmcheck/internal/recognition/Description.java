package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import qmcheck.internal.recognition.KnownConstruction.Family;
import qmcheck.internal.result.Text;

/** Puts a recognised structure into words, with every exception that the points show. */
public final class Description {
  /** Rounding can carry through many digits, and move a point of a sound set this far. */
  private static final double ROUNDING = 0x1p-11;

  /** So many fit on a line beside the rest of the name. */
  private static final int MOST_BASES_LISTED = 12;

  private final List<String> parts = new ArrayList<>();

  private Description() {}

  static String of(Recognition recognition) {
    Description description = new Description().add(recognition.structure());
    if (recognition.recognised()) {
      description.addExceptions(recognition);
    }
    return String.join(", ", description.parts);
  }

  Description add(String phrase) {
    parts.add(phrase);
    return this;
  }

  Description add(Structure structure) {
    structure.describe(this);
    if (structure.offset() == 1) {
      parts.add(structure.lacksOrigin() ? "without its origin" : "first point dropped");
    } else if (structure.offset() > 1) {
      parts.add(
          "first "
              + count(structure.offset(), "point")
              + " skipped"
              + (structure.offsetModulus() > 0
                  ? format(" (modulo %,d)", structure.offsetModulus())
                  : ""));
    }
    return this;
  }

  void addKronecker(Structure.Kronecker kronecker) {
    parts.add("Kronecker sequence with α = (" + decimals(kronecker.alpha()) + ")");
  }

  void addReversed(Structure.ReversedBits reversed) {
    add(reversed.net());
    parts.set(
        0,
        format("Reversed bits (%d in each coordinate): %s", reversed.reversedBits(), parts.get(0)));
  }

  void addNet(Structure.Net net, boolean inOrder) {
    KnownConstruction construction = net.construction();
    parts.add(name(net));
    if (inOrder && construction.family() != Family.UNKNOWN) {
      parts.add(construction.grayCode() ? "Gray-code order" : "natural order");
    }
    if (construction.scrambled()
        && (construction.family() != Family.FAURE || net.matrices().dimension() == 1)) {
      parts.add("linear matrix scramble");
    }
    if (net.shiftChangesEvery() > 0) {
      parts.add("a digital shift that changes every " + count(net.shiftChangesEvery(), "point"));
    }
    if (net.shift() == Structure.Shift.MODULO_ONE) {
      parts.add("shifted modulo 1");
    } else if (net.shift() == Structure.Shift.DIGITAL && net.shiftChangesEvery() == 0) {
      parts.add("digital shift");
    }
  }

  private static String name(Structure.Net net) {
    KnownConstruction construction = net.construction();
    String inBase = " in base " + net.matrices().base();
    int dimension = net.matrices().dimension();
    if (dimension == 1
        && (construction.isStandardSobol() || construction.family() == Family.FAURE)) {
      // It is the first axis of Sobol's, Faure's and Halton's sequences alike.
      return "Van der Corput sequence" + inBase;
    }
    int[] without = construction.withoutRecurrence();
    String family =
        switch (construction.family()) {
          case SOBOL ->
              "Sobol', "
                  + table(construction, dimension * construction.interlacing())
                  + (without.length == 0
                      ? ""
                      : ", with no recurrence in " + Text.dimensions(without));
          case FAURE -> (construction.scrambled() ? "Generalized Faure" : "Faure") + inBase;
          case NIEDERREITER -> "Niederreiter" + inBase;
          case UNKNOWN -> "Digital net" + inBase;
        };
    if (construction.interlacing() == 1) {
      return family;
    }
    return "Digital net"
        + inBase
        + ", interlaced with order "
        + construction.interlacing()
        + (construction.family() == Family.UNKNOWN ? "" : " from " + family);
  }

  private static String table(KnownConstruction construction, int dimension) {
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

  void addScrambled(Structure.ScrambledNet net) {
    if (net.sorted() != null) {
      addNet(net.sorted(), false);
    } else if (!net.joint()) {
      parts.add("Axes stratified in base " + net.base());
    } else if (net.scramble() == Structure.Scramble.NESTED) {
      parts.add("Owen-scrambled net in base " + net.base());
    } else if (net.scramble() == Structure.Scramble.POSITIONAL) {
      parts.add("Net in base " + net.base() + ", digits permuted");
    } else {
      parts.add(
          "Net in base "
              + net.base()
              + (net.shuffle() == Structure.Shuffle.NONE ? " that no matrices give" : ""));
    }
    if (net.shuffle() != Structure.Shuffle.NONE) {
      parts.add(
          net.shuffle() == Structure.Shuffle.WHOLE ? "index shuffled" : "index shuffled in blocks");
    }
  }

  void addPadded(Structure.Padded padded) {
    parts.add(
        format(
            "Nets in base %d, padded in %s",
            padded.base(), AxisGroups.ofSizes(padded.groups()).describe()));
  }

  void addHalton(Structure.Halton halton) {
    int[] bases = halton.bases();
    parts.add((halton.ramp() ? "Hammersley" : "Halton") + bases(bases));
    long unknown =
        Arrays.stream(bases, halton.judged(), bases.length).filter(base -> base == 0).count();
    if (unknown > 0) {
      parts.add("with no base found for " + count(unknown, "later dimension"));
    }
    switch (halton.digits()) {
      case PLAIN -> {}
      case SHIFTED -> parts.add("shifted modulo 1");
      case PERMUTED -> parts.add("digits permuted");
      case PERMUTED_AND_SHIFTED -> parts.add("digits permuted, shifted modulo 1");
      case NESTED ->
          parts.add(
              halton.leap() > 1
                  ? format("leaped by %,d", halton.leap())
                  : "nested digit permutations");
    }
    if (halton.start() == Structure.Start.PER_AXIS) {
      long[] starts = Arrays.stream(halton.starts()).filter(start -> start > 0).toArray();
      boolean random =
          halton.starts().length == 0
              || Arrays.stream(starts).distinct().count()
                  >= Arrays.stream(bases).filter(base -> base > 0).count();
      parts.add(random ? "with a random start" : "with axes that start at different indices");
    }
  }

  /** An ellipsis stands only for successive primes. */
  private static String bases(int[] bases) {
    List<String> found = words(Arrays.stream(bases).filter(base -> base > 0));
    String noun = found.size() == 1 ? " in base " : " in bases ";
    PrimeBases primes = PrimeBases.of(bases);
    if (primes.outliers().length == 0) {
      return noun + Text.some(found);
    }
    if (found.size() <= MOST_BASES_LISTED) {
      return noun + String.join(", ", found);
    }
    if (!primes.mostlyRegular()) {
      return noun
          + String.join(", ", found.subList(0, MOST_BASES_LISTED / 2))
          + format(" and %,d others", found.size() - MOST_BASES_LISTED / 2);
    }
    return noun
        + Text.some(
            words(IntStream.range(0, bases.length).filter(j -> bases[j] > 0).map(primes::expected)))
        + " except for "
        + Text.some(words(Arrays.stream(primes.outliers()).map(j -> bases[j])))
        + " in "
        + Text.dimensions(primes.outliers());
  }

  void addLattice(Structure.Lattice lattice) {
    List<String> z =
        IntStream.range(0, lattice.vector().dimension())
            .mapToObj(j -> Long.toString(lattice.vector().component(j)))
            .toList();
    parts.add(
        format("Rank-1 lattice with z = (%s) modulo %d", Text.some(z), lattice.vector().modulus()));
    if (lattice.order() != Structure.Order.OTHER) {
      parts.add(
          lattice.order() == Structure.Order.NATURAL ? "natural order" : "radical-inverse order");
    }
    if (Arrays.stream(lattice.shift()).anyMatch(shift -> shift != 0)) {
      parts.add("shifted by (" + decimals(lattice.shift()) + ")");
    }
  }

  private void addExceptions(Recognition recognition) {
    if (recognition.structure().radicalBases().length > 0) {
      int[] repeating = axes(recognition, axis -> axis.period() > 0);
      int[] merging = axes(recognition, axis -> axis.period() == 0 && axis.mergesDigits());
      if (repeating.length > 0) {
        parts.add("too few digits in " + Text.dimensions(repeating));
      }
      if (merging.length > 0) {
        parts.add("two digits with one image in " + Text.dimensions(merging));
      }
    }
    if (recognition.unexplainedAxes().length > 0) {
      parts.add("apart from " + Text.dimensions(recognition.unexplainedAxes()));
    }
    long wrong =
        recognition
            .departures()
            .filter(d -> !(d.distance() <= ROUNDING))
            .mapToLong(Departure::index)
            .distinct()
            .count();
    if (wrong > 0) {
      parts.add("apart from " + count(wrong, "point"));
    }
  }

  private static int[] axes(Recognition recognition, Predicate<AxisModel> test) {
    return IntStream.range(0, recognition.axes().size())
        .filter(j -> recognition.axes().get(j).filter(test).isPresent())
        .toArray();
  }

  private static List<String> words(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).toList();
  }

  private static String decimals(double[] values) {
    return Text.some(Arrays.stream(values).mapToObj(value -> Text.number(value, 6)).toList());
  }
}
