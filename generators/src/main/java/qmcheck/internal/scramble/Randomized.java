package qmcheck.internal.scramble;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;
import qmcheck.generators.Randomization;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.random.Hash;
import qmcheck.internal.stream.DigitBased;
import qmcheck.internal.stream.Radix;
import qmcheck.internal.stream.RoundedCoordinates;

/**
 * A generator with a randomization applied. A digital net takes a shift or a linear scramble into
 * its matrices, at no cost for each point. Every other source has its coordinates mapped.
 */
public class Randomized implements Generator, DigitBased {
  private final String id;
  private final String description;
  private final Generator source;
  private final Randomization kind;

  // Tells stacked randomizations apart: two digital shifts with one key would cancel.
  private final int depth;

  public Randomized(Generator source, Randomization kind) {
    this(source.id() + "+" + kind.word(), describe(source, kind), source, kind);
  }

  protected Randomized(String id, String description, Generator source, Randomization kind) {
    if (onDigits(kind) && source.latticeVector(source.minDimension()).isPresent()) {
      throw new InputException(
          source.id()
              + " is a lattice, and the digit randomization '"
              + kind.word()
              + "' would destroy it. Use 'shift', which keeps it, or 'tent'.");
    }
    this.id = id;
    this.description = description;
    this.source = source;
    this.kind = kind;
    this.depth = source instanceof Randomized inner ? inner.depth + 1 : 0;
  }

  private static String describe(Generator source, Randomization kind) {
    String description = source.description();
    return (description == null || description.isEmpty() ? source.id() : description)
        + switch (kind) {
          case DIGITAL_SHIFT -> ", with a digital shift";
          case LINEAR_MATRIX_SCRAMBLE -> ", with a linear matrix scramble and a digital shift";
          case OWEN -> ", with Owen's nested scramble";
          case SHIFT -> ", shifted modulo 1";
          case TENT -> ", shifted modulo 1 and folded by the tent transform";
        };
  }

  private static boolean onDigits(Randomization kind) {
    return kind != Randomization.SHIFT && kind != Randomization.TENT;
  }

  /** Returns the generator before its randomization. */
  public final Generator source() {
    return source;
  }

  @Override
  public final PointStream open(int dimension, long size, long seed) {
    if (source instanceof DigitalNet net
        && (kind == Randomization.DIGITAL_SHIFT || kind == Randomization.LINEAR_MATRIX_SCRAMBLE)) {
      GeneratingMatrices matrices = generatingMatrices(dimension, seed).orElseThrow();
      long[] shift = new long[dimension];
      Arrays.setAll(shift, axis -> LinearScramble.shift(matrices.base(), key(seed, axis)));
      return net.open(matrices, shift);
    }
    int[] bases = onDigits(kind) ? bases(dimension) : new int[dimension];
    DoubleUnaryOperator[] maps = new DoubleUnaryOperator[dimension];
    Arrays.setAll(
        maps, axis -> allowingForRounding(AxisMaps.of(kind, bases[axis], key(seed, axis))));
    return MappedStream.of(source.open(dimension, size, seed), maps);
  }

  /** Moves a rounded value such as 0.007812 back into the interval that starts at 1/128. */
  private DoubleUnaryOperator allowingForRounding(DoubleUnaryOperator map) {
    if (!(source instanceof RoundedCoordinates rounded)) {
      // A fault of the source, such as NaN or 1, must not be hidden.
      return x -> x >= 0 && x < 1 ? map.applyAsDouble(x) : x;
    }
    double offset = onDigits(kind) ? rounded.rounding() * (1 + 0x1p-10) : 0;
    return x -> map.applyAsDouble(Radix.belowOne(x + offset));
  }

  private long key(long seed, int axis) {
    return Hash.key(Hash.key(seed, ~depth), axis);
  }

  /** A source that names no base gets base 2, which keeps the count of every dyadic box. */
  @Override
  public final int[] bases(int dimension) {
    if (source instanceof DigitBased digital) {
      return digital.bases(dimension);
    }
    int base =
        source
            .claims(dimension)
            .net()
            .map(Claims.Net::base)
            .or(() -> source.generatingMatrices(dimension, 0).map(GeneratingMatrices::base))
            .orElse(2);
    if (!Primes.isPrime(base)) {
      throw new InputException(
          source.id() + " has the base " + base + ", and digit randomizations need a prime one.");
    }
    return DigitBased.uniform(base, dimension);
  }

  @Override
  public final Claims claims(int dimension) {
    Claims before = source.claims(dimension);
    Claims claims = Claims.none().withRandomized();
    if (before.extensible()) {
      claims = claims.withExtensible();
    }
    if (onDigits(kind) && before.net().isPresent()) {
      claims = claims.withNet(before.net().get().base(), before.net().get().t());
    }
    // The fold doubles each coordinate, which costs a digit.
    if (kind != Randomization.TENT && before.precision().isPresent()) {
      claims = claims.withPrecision(Math.min(before.precision().getAsInt(), DigitalNet.BITS));
    }
    return claims;
  }

  @Override
  public final Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
    if (kind == Randomization.LINEAR_MATRIX_SCRAMBLE && source instanceof DigitalNet net) {
      return Optional.of(LinearScramble.of(net.matrices(dimension), axis -> key(seed, axis)));
    }
    return kind == Randomization.DIGITAL_SHIFT
        ? source.generatingMatrices(dimension, seed)
        : Optional.empty();
  }

  @Override
  public final Optional<LatticeVector> latticeVector(int dimension) {
    return kind == Randomization.SHIFT ? source.latticeVector(dimension) : Optional.empty();
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final int minDimension() {
    return source.minDimension();
  }

  @Override
  public final int maxDimension() {
    return source.maxDimension();
  }

  @Override
  public final long maxSize() {
    return source.maxSize();
  }

  @Override
  public final String toString() {
    return id;
  }
}
