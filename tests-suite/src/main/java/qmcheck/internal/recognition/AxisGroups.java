package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/**
 * A partition of axes into groups. Found by measurement, two axes share a group if a chain of pairs
 * that are far more even than independent axes joins them, whatever construction made them so.
 */
public final class AxisGroups {
  /** So many points put four in each cell of the coarsest grid. */
  public static final int FEWEST_POINTS = 256;

  /** All pairs of so many axes are tried. A later axis is tried with the first and nearest few. */
  private static final int ALL_PAIRS = 64;

  private static final int FEW = 4;

  /** Samplers in use pad with groups of up to 4 axes, or of 8. */
  private static final Set<Integer> USUAL_WIDTHS = Set.of(2, 3, 4, 8);

  /**
   * A grid, with the joint χ² over that of random points which axes in independent orders get below
   * with probability under 10^−5, even if those orders are nested.
   */
  private record Grid(int columns, int rows, double even) {
    boolean couples(double[] x, double[] y) {
      return columns * rows <= x.length
          && GridCounts.ofPair(x, y, columns, rows).jointUnevenness() < even;
    }
  }

  private static final List<Grid> SQUARES =
      List.of(new Grid(16, 16, 0.4), new Grid(8, 8, 0.15), new Grid(32, 32, 0.5));

  /** Halves against thin strips show the coupling of an axis with a large base soonest. */
  private static final Grid STRIPS = new Grid(2, 128, 0.35);

  private final int[] labels;
  private final List<int[]> groups;

  private AxisGroups(int[] labels) {
    this.labels = labels;
    Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
    for (int axis = 0; axis < labels.length; axis++) {
      members.computeIfAbsent(labels[axis], label -> IntStream.builder()).add(axis);
    }
    groups = members.values().stream().map(group -> group.build().toArray()).toList();
  }

  /** Puts axes with equal labels in one group. */
  public static AxisGroups labelled(int dimension, IntUnaryOperator label) {
    return new AxisGroups(IntStream.range(0, dimension).map(label).toArray());
  }

  /** Returns groups of successive axes with these sizes. */
  public static AxisGroups ofSizes(int[] sizes) {
    return new AxisGroups(
        IntStream.range(0, sizes.length)
            .flatMap(g -> IntStream.range(0, sizes[g]).map(member -> g))
            .toArray());
  }

  /**
   * Finds the groups of points that are given by axis. Neighbours come first, as they mostly do.
   */
  public static AxisGroups measure(double[][] axes, ParallelRunner runner) {
    int[] labels = new int[axes.length];
    List<Boolean> joined =
        runner.map("groups", axes.length - 1, j -> areCoupled(axes[j], axes[j + 1]));
    for (int j = 1; j < axes.length; j++) {
      labels[j] = joined.get(j - 1) ? labels[j - 1] : j;
    }
    for (int j = 2; j < axes.length; j++) {
      for (int i = 0; i < j - 1; i++) {
        boolean tried = j < ALL_PAIRS || i < FEW || j - i <= FEW;
        if (tried && labels[i] != labels[j] && areCoupled(axes[i], axes[j])) {
          merge(labels, i, j);
        }
      }
    }
    // Groups that share one digit of their order pass on strips too, but never with every axis.
    for (int[] group : new AxisGroups(labels.clone()).groups) {
      IntStream.range(0, Math.min(FEW, group[0]))
          .filter(i -> Arrays.stream(group).allMatch(j -> STRIPS.couples(axes[i], axes[j])))
          .findFirst()
          .ifPresent(i -> merge(labels, i, group[0]));
    }
    return new AxisGroups(labels);
  }

  private static void merge(int[] labels, int first, int second) {
    int kept = labels[first];
    int merged = labels[second];
    Arrays.setAll(labels, k -> labels[k] == merged ? kept : labels[k]);
  }

  private static boolean areCoupled(double[] x, double[] y) {
    return SQUARES.stream().anyMatch(grid -> grid.couples(x, y));
  }

  /** Returns the axes of each group, in the order of their first axes. */
  public List<int[]> all() {
    return groups;
  }

  /** Returns the groups of two axes or more. */
  public List<int[]> joint() {
    return groups.stream().filter(group -> group.length > 1).toList();
  }

  /** Returns the axes that are a group by themselves. */
  public int[] lone() {
    return groups.stream().filter(group -> group.length == 1).mapToInt(group -> group[0]).toArray();
  }

  public int dimension() {
    return labels.length;
  }

  public int[] sizes() {
    return groups.stream().mapToInt(group -> group.length).toArray();
  }

  /** Returns the size of the largest group. */
  public int width() {
    return Arrays.stream(sizes()).max().orElseThrow();
  }

  public boolean together(int first, int second) {
    return labels[first] == labels[second];
  }

  /** Returns whether every group is a run of successive axes. */
  public boolean successive() {
    return groups.stream().allMatch(group -> group[group.length - 1] - group[0] < group.length);
  }

  /**
   * Returns whether the groups look like padding. One group beside lone axes may as well be a
   * construction with spoilt axes, so it counts only at a width that samplers use.
   */
  public boolean arePadding() {
    return joint().size() > 1
        || (groups.size() > 1 && successive() && USUAL_WIDTHS.contains(width()));
  }

  /** Returns "groups of 2" where all but a shorter last one have that size, or else lists them. */
  public String describe() {
    int[] sizes = sizes();
    int width = width();
    boolean regular = Arrays.stream(sizes, 0, sizes.length - 1).allMatch(size -> size == width);
    return "groups of "
        + (regular ? width : Text.some(Arrays.stream(sizes).mapToObj(Integer::toString).toList()));
  }
}
