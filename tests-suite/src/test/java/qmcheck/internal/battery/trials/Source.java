package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import qmcheck.api.SeekableStream;
import qmcheck.internal.random.Hash;

/** Opens streams of points. Sound parts and faults alike turn one source into another. */
interface Source {
  SeekableStream open(int dimension, long size, long seed);

  /** Points by index. It is cheapest to read them in order. */
  interface Points {
    void at(long index, double[] point);
  }

  /** Makes the points of one stream. */
  interface Opener {
    Points open(int dimension, long size, long seed);
  }

  /** Changes a point in place. */
  interface Edit {
    void apply(long index, double[] point, long seed);
  }

  static Source of(Opener opener) {
    return (dimension, size, seed) -> {
      Points points = opener.open(dimension, size, seed);
      return new SeekableStream() {
        private long index;

        @Override
        public void next(double[] point) {
          points.at(index++, point);
        }

        @Override
        public void seek(long target) {
          index = target;
        }
      };
    };
  }

  /** Returns a uniform value that depends on nothing but the arguments. */
  static double uniform(long seed, int axis, long index) {
    return Hash.unit(Hash.at(Hash.key(seed ^ 0x7a1a15L, axis), index));
  }

  default Points points(int dimension, long size, long seed) {
    SeekableStream stream = open(dimension, size, seed);
    long[] position = {0};
    return (index, point) -> {
      if (index != position[0]) {
        stream.seek(index);
      }
      stream.next(point);
      position[0] = index + 1;
    };
  }

  default Source edited(Edit edit) {
    return of(
        (dimension, size, seed) -> {
          Points points = points(dimension, size, seed);
          return (index, point) -> {
            points.at(index, point);
            edit.apply(index, point, seed);
          };
        });
  }

  default Source mapped(DoubleUnaryOperator map) {
    return edited((index, point, seed) -> Arrays.setAll(point, j -> map.applyAsDouble(point[j])));
  }

  default Source reindexed(LongUnaryOperator map) {
    return of(
        (dimension, size, seed) -> {
          Points points = points(dimension, size, seed);
          return (index, point) -> points.at(map.applyAsLong(index), point);
        });
  }

  default Source reseeded(LongUnaryOperator map) {
    return (dimension, size, seed) -> open(dimension, size, map.applyAsLong(seed));
  }

  /** Takes one axis from another source. */
  default Source withAxis(int axis, Source other, int otherAxis) {
    return of(
        (dimension, size, seed) -> {
          Points own = points(dimension, size, seed);
          Points others = other.points(dimension, size, seed);
          double[] buffer = new double[dimension];
          return (index, point) -> {
            own.at(index, point);
            others.at(index, buffer);
            point[axis] = buffer[otherAxis];
          };
        });
  }
}
