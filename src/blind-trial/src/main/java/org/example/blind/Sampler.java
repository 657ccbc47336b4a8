package org.example.blind;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;

/** A construction, which gives points for a dimension, a size and a seed. */
@FunctionalInterface
interface Sampler {
  Points open(int dimension, long size, long seed);

  /** Applies a function to every coordinate. */
  default Sampler map(DoubleUnaryOperator function) {
    return (dimension, size, seed) -> {
      Points points = open(dimension, size, seed);
      return (index, point) -> {
        points.write(index, point);
        for (int axis = 0; axis < point.length; axis++) {
          point[axis] = function.applyAsDouble(point[axis]);
        }
      };
    };
  }

  /** Truncates every coordinate to 24 bits, so that it is a float below 1. */
  default Sampler floats() {
    return map(x -> Math.floor(x * 0x1p24) * 0x1p-24);
  }

  /** Takes each point from the index that a function gives. */
  default Sampler reindex(LongUnaryOperator function) {
    return (dimension, size, seed) -> {
      Points points = open(dimension, size, seed);
      return (index, point) -> points.write(function.applyAsLong(index), point);
    };
  }
}
