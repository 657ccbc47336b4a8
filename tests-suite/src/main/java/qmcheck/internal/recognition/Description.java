package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/** Puts a recognised structure into words. */
final class Description {
  private Description() {}

  static String of(Recognition recognition) {
    Structure structure = recognition.structure();
    List<String> parts = new ArrayList<>();
    if (structure instanceof Structure.Net net) {
      describe(net, parts);
    } else if (structure instanceof Structure.ScrambledNet net) {
      parts.add(
          net.joint()
              ? "Owen-scrambled net in base " + net.base()
              : "Axes stratified in base " + net.base() + ", each by itself");
    } else if (structure instanceof Structure.Halton halton) {
      describe(halton, parts);
    } else if (structure instanceof Structure.Lattice lattice) {
      describe(lattice, parts);
    } else if (structure instanceof Structure.Kronecker kronecker) {
      parts.add("Kronecker sequence with α = (" + Text.some(decimals(kronecker.alpha())) + ")");
    } else {
      return "no known structure";
    }
    if (structure.offset() > 0) {
      parts.add(
          structure.offset() == 1
              ? "first point dropped"
              : "first " + count(structure.offset(), "point") + " skipped");
    }
    if (recognition.unexplainedAxes().length > 0) {
      parts.add("apart from " + Text.dimensions(recognition.unexplainedAxes()));
    }
    return String.join(", ", parts);
  }

  private static void describe(Structure.Net net, List<String> parts) {
    KnownConstruction construction = net.construction();
    int base = net.matrices().base();
    parts.add(
        switch (construction.family()) {
          case SOBOL -> "Sobol', " + table(construction, net.matrices().dimension());
          case FAURE ->
              (construction.scrambled() ? "Generalized Faure" : "Faure") + " in base " + base;
          case NIEDERREITER -> "Niederreiter in base 2";
          case UNKNOWN -> "Digital net in base " + base;
        });
    if (construction.family() != KnownConstruction.Family.UNKNOWN) {
      parts.add(construction.grayCode() ? "Gray-code order" : "natural order");
    }
    if (construction.scrambled() && construction.family() == KnownConstruction.Family.SOBOL) {
      parts.add("linear matrix scramble");
    }
    if (net.shift() != Structure.Shift.NONE) {
      parts.add(net.shift() == Structure.Shift.DIGITAL ? "digital shift" : "shifted modulo 1");
    }
  }

  private static String table(KnownConstruction construction, int dimension) {
    if (construction.differences().isEmpty()) {
      return "Joe–Kuo D6";
    }
    return construction.flawedCopy(dimension)
        ? "Joe–Kuo D6 except in "
            + Text.dimensions(
                construction.differences().stream().mapToInt(d -> d.dimension() - 1).toArray())
        : "direction numbers other than Joe–Kuo D6";
  }

  private static void describe(Structure.Halton halton, List<String> parts) {
    List<String> bases =
        Arrays.stream(halton.bases()).filter(base -> base > 0).mapToObj(Integer::toString).toList();
    parts.add(
        (halton.ramp() ? "Hammersley" : "Halton")
            + (bases.size() == 1 ? " in base " : " in bases ")
            + Text.some(bases));
    if (halton.digits() != Structure.DigitMap.PLAIN) {
      parts.add(
          halton.digits() == Structure.DigitMap.PERMUTED
              ? "digits permuted or shifted"
              : "nested digit permutations");
    }
  }

  private static void describe(Structure.Lattice lattice, List<String> parts) {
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
      parts.add("shifted by (" + Text.some(decimals(lattice.shift())) + ")");
    }
  }

  private static List<String> decimals(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Text.number(value, 6)).toList();
  }
}
