package qmcheck.internal.gate.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses as few rows as possible that touch every offending projection. */
final class RowCover {

  private RowCover() {}

  /** Covers pairs of axes. Fixed axes are taken only where nothing else will do. */
  static VertexCover ofPairs(List<int[]> pairs, int dimension, BitSet fixed) {
    List<Set<Integer>> neighbours =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(dimension).toList();
    BitSet forced = new BitSet();
    BitSet rest = new BitSet();
    for (int[] pair : pairs) {
      neighbours.get(pair[0]).add(pair[1]);
      neighbours.get(pair[1]).add(pair[0]);
      rest.set(pair[0]);
      rest.set(pair[1]);
      if (fixed.get(pair[0]) || fixed.get(pair[1])) {
        forced.set(lastFree(pair, fixed));
      }
    }
    rest.andNot(forced);
    int[][] graph =
        neighbours.stream()
            .map(set -> set.stream().mapToInt(v -> v).toArray())
            .toArray(int[][]::new);
    VertexCover cover = VertexCover.of(graph, rest);
    forced.or(cover.vertices());
    return new VertexCover(forced, cover.least());
  }

  /**
   * Covers windows, given in order of their last axis. For intervals it is optimal to take the last
   * free axis of the first one that is not yet covered. A pair of twins in a window is no interval.
   */
  static VertexCover ofWindows(List<int[]> windows, BitSet fixed) {
    BitSet cover = new BitSet();
    for (int[] axes : windows) {
      if (Arrays.stream(axes).noneMatch(cover::get)) {
        cover.set(lastFree(axes, fixed));
      }
    }
    return new VertexCover(
        cover, windows.stream().allMatch(axes -> axes[axes.length - 1] - axes[0] < axes.length));
  }

  private static int lastFree(int[] axes, BitSet fixed) {
    return Arrays.stream(axes).filter(axis -> !fixed.get(axis)).max().orElse(axes[axes.length - 1]);
  }
}
