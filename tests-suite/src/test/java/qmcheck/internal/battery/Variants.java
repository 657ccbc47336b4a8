package qmcheck.internal.battery;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.api.SeekableStream;
import qmcheck.generators.Generators;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;
import qmcheck.internal.random.Hash;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;

/** Builds generators from correct ones. All have one id, and make no claims unless told to. */
final class Variants {
  static final Generator SOBOL = Generators.builtIn("sobol");
  static final Generator OWEN = Generators.builtIn("sobol-owen");
  static final Generator HALTON = Generators.builtIn("halton");
  static final Generator FAURE = Generators.builtIn("faure");

  interface Opener {
    PointStream open(int dimension, long size, long seed);
  }

  interface Edit {
    void apply(long index, double[] point, long seed);
  }

  interface Formula {
    double value(long index, int axis, long seed);
  }

  private Variants() {}

  static Generator of(Opener opener) {
    return of(opener, Long.MAX_VALUE, Integer.MAX_VALUE, Claims.none());
  }

  static Generator of(Opener opener, long maxSize, int maxDimension, Claims claims) {
    return new Generator() {
      @Override
      public String id() {
        return "subject";
      }

      @Override
      public PointStream open(int dimension, long size, long seed) {
        return opener.open(dimension, size, seed);
      }

      @Override
      public long maxSize() {
        return maxSize;
      }

      @Override
      public int maxDimension() {
        return maxDimension;
      }

      @Override
      public Claims claims(int dimension) {
        return claims;
      }
    };
  }

  static Generator bare(Generator generator) {
    return claiming(generator, Claims.none());
  }

  static Generator claiming(Generator generator, Claims claims) {
    return of(generator::open, generator.maxSize(), generator.maxDimension(), claims);
  }

  static Generator withoutSeek(Generator generator) {
    return of(
        (dimension, size, seed) -> {
          PointStream stream = generator.open(dimension, size, seed);
          return point -> stream.next(point);
        },
        generator.maxSize(),
        generator.maxDimension(),
        Claims.none());
  }

  /** A seekable stream that computes each point from its index. */
  abstract static class Indexed implements SeekableStream {
    long index;

    abstract void at(long index, double[] point);

    @Override
    public void next(double[] point) {
      at(index++, point);
    }

    @Override
    public void seek(long target) {
      index = target;
    }
  }

  /** Gives the points of another generator at any index. */
  static class View extends Indexed {
    private final SeekableStream inner;
    private long position;

    View(Generator generator, int dimension, long seed) {
      inner = (SeekableStream) generator.open(dimension, generator.maxSize(), seed);
    }

    @Override
    void at(long wanted, double[] point) {
      if (wanted != position) {
        inner.seek(wanted);
      }
      inner.next(point);
      position = wanted + 1;
    }
  }

  static Generator edited(Generator generator, Edit edit) {
    return of(
        (dimension, size, seed) ->
            new View(generator, dimension, seed) {
              @Override
              void at(long wanted, double[] point) {
                super.at(wanted, point);
                edit.apply(wanted, point, seed);
              }
            });
  }

  /** Changes one axis, in the dimensions that have it. */
  static Generator onAxis(Generator generator, int axis, ToDoubleFunction<double[]> value) {
    return edited(
        generator,
        (index, point, seed) -> {
          if (axis < point.length) {
            point[axis] = value.applyAsDouble(point);
          }
        });
  }

  static Generator mapped(Generator generator, DoubleUnaryOperator map) {
    return edited(
        generator, (index, point, seed) -> Arrays.setAll(point, j -> map.applyAsDouble(point[j])));
  }

  static Generator reindexed(Generator generator, LongUnaryOperator map) {
    return of(
        (dimension, size, seed) ->
            new View(generator, dimension, seed) {
              @Override
              void at(long wanted, double[] point) {
                super.at(map.applyAsLong(wanted), point);
              }
            });
  }

  static Generator reseeded(Generator generator, LongUnaryOperator map) {
    return of((dimension, size, seed) -> generator.open(dimension, size, map.applyAsLong(seed)));
  }

  static Generator formula(Formula formula) {
    return of(
        (dimension, size, seed) ->
            new Indexed() {
              @Override
              void at(long wanted, double[] point) {
                Arrays.setAll(point, j -> formula.value(wanted, j, seed));
              }
            });
  }

  static double xor(double x, double y) {
    return ((long) (x * 0x1p52) ^ (long) (y * 0x1p52)) * 0x1p-52;
  }

  static double uniform(long seed, long label) {
    return Hash.unit(Hash.key(seed, label));
  }

  static double radicalInverse(int base, long index, IntUnaryOperator digit) {
    double value = 0;
    for (double weight = 1.0 / base; index > 0; index /= base, weight /= base) {
      value += digit.applyAsInt((int) (index % base)) * weight;
    }
    return value;
  }

  /** Returns Sobol' points from the built-in table with each row put through a change. */
  static Generator sobolWith(UnaryOperator<DirectionTable.Row> change) {
    return of(
        (dimension, size, seed) -> {
          long[][] columns = new long[dimension][];
          columns[0] = LongStream.range(0, 52).map(k -> Long.MIN_VALUE >>> k).toArray();
          for (int j = 1; j < dimension; j++) {
            columns[j] = change.apply(JoeKuo.table().row(j + 1)).columns(52);
          }
          return net(columns).open(dimension, size, seed);
        });
  }

  static Generator net(long[][] columns) {
    return DigitalNet.of("subject", "", GeneratingMatrices.binary(columns), Order.GRAY_CODE);
  }

  /** Undoes the Gray code of a Gray-code generator. */
  static Generator inNaturalOrder(Generator generator) {
    return reindexed(
        generator,
        n -> {
          long index = n;
          for (int shift = 1; shift < 64; shift *= 2) {
            index ^= index >>> shift;
          }
          return index;
        });
  }
}
