package org.example.blind;

/** Points that can be computed in any order. */
@FunctionalInterface
interface Points {
  void write(long index, double[] point);

  /** One coordinate of one point. */
  @FunctionalInterface
  interface Coordinate {
    double at(long index, int axis);
  }

  static Points of(Coordinate coordinate) {
    return (index, point) -> {
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = coordinate.at(index, axis);
      }
    };
  }
}
