package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.LatticeVector;
import qmcheck.internal.result.Text;

/** A rank-1 lattice. An extensible one shows its vector only modulo the sample's size. */
record Lattice(LatticeVector vector, double[] shift, Order order, long offset, long offsetModulus)
    implements Structure {
  /** The order in which a lattice's points come. */
  enum Order {
    NATURAL,
    RADICAL_INVERSE,
    OTHER
  }

  @Override
  public List<String> phrases() {
    List<String> parts = new ArrayList<>();
    List<String> z =
        IntStream.range(0, vector.dimension())
            .mapToObj(j -> Long.toString(vector.component(j)))
            .toList();
    parts.add(format("Rank-1 lattice with z = (%s) modulo %d", Text.some(z), vector.modulus()));
    if (order != Order.OTHER) {
      parts.add(order == Order.NATURAL ? "natural order" : "radical-inverse order");
    }
    if (Arrays.stream(shift).anyMatch(value -> value != 0)) {
      parts.add("shifted by (" + KroneckerSequence.decimals(shift) + ")");
    }
    return parts;
  }

  @Override
  public boolean ordered() {
    return order == Order.RADICAL_INVERSE;
  }

  @Override
  public int sizeBase() {
    return ordered() ? 2 : 0;
  }

  @Override
  public Optional<LatticeVector> latticeVector() {
    return Optional.of(vector);
  }

  @Override
  public boolean takesEqualSteps() {
    return order == Order.NATURAL;
  }

  @Override
  public boolean lacksOrigin() {
    return !ordered() && offset == 1;
  }
}
