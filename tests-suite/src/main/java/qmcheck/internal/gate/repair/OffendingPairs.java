package qmcheck.internal.gate.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.parallel.ParallelRunner;

/** The graph whose vertices are axes and whose edges are the pairs that fail the gate. */
record OffendingPairs(int[][] neighbours) {

  /** Scans the pairs among the first axes, apart from those with an axis that is to be ignored. */
  static OffendingPairs of(
      PairTValues pairs, PairLimits limits, int axes, BitSet ignored, ParallelRunner runner) {
    List<int[]> earlier =
        runner.map(
            "offending pairs",
            axes,
            axis ->
                ignored.get(axis)
                    ? new int[0]
                    : limits.fit(axis, pairs.row(axis), ignored).conflicts().stream().toArray());
    IntStream.Builder[] lists = new IntStream.Builder[earlier.size()];
    Arrays.setAll(lists, axis -> IntStream.builder());
    for (int axis = 0; axis < lists.length; axis++) {
      for (int other : earlier.get(axis)) {
        lists[axis].add(other);
        lists[other].add(axis);
      }
    }
    return new OffendingPairs(
        Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new));
  }

  long count() {
    return Arrays.stream(neighbours).mapToLong(list -> list.length).sum() / 2;
  }

  /** Returns the axes that are in some offending pair. */
  BitSet axes() {
    BitSet axes = new BitSet();
    Arrays.stream(neighbours).flatMapToInt(Arrays::stream).forEach(axes::set);
    return axes;
  }

  /** Returns as few axes as possible that touch every pair, given that some may not change. */
  VertexCover cover(BitSet fixed) {
    BitSet forced = new BitSet();
    for (int axis = 0; axis < neighbours.length; axis++) {
      for (int other : neighbours[axis]) {
        // Of two fixed axes the later must give way after all.
        if (fixed.get(other) && (!fixed.get(axis) || other < axis)) {
          forced.set(axis);
        }
      }
    }
    BitSet rest = axes();
    rest.andNot(forced);
    VertexCover cover = VertexCover.of(neighbours, rest);
    forced.or(cover.vertices());
    return new VertexCover(forced, cover.least());
  }
}
