package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.List;

/**
 * Groups of successive axes, each a rank-1 lattice in an order of its own.
 *
 * @param groups the number of axes in each group
 * @param axes what was found of the axes one by one
 */
record PaddedLattices(int[] groups, Structure axes) implements Structure {
  /** Returns padded lattices if the points are such, and otherwise what was found before. */
  static Recognition refine(Recognition found, AxisSample sample) {
    Structure structure = found.structure();
    boolean explained = found.recognised() && found.unexplainedAxes().length == 0;
    boolean axesOnly = structure instanceof ScrambledNet net && !net.joint();
    if ((explained && !axesOnly)
        || sample.size() < AxisGroups.FEWEST_POINTS
        || !Arrays.stream(sample.axes()).allMatch(values -> isGrid(values, sample.tolerance()))) {
      return found;
    }
    AxisGroups groups = AxisGroups.measure(sample.axes(), sample.runner());
    if (!groups.arePadding()
        || !groups.successive()
        || !groups.joint().stream().allMatch(group -> isLattice(sample, group))) {
      return found;
    }
    return explained
        ? Recognition.of(new PaddedLattices(groups.sizes(), structure), found.axes())
        : Recognition.ofSet(
            new PaddedLattices(groups.sizes(), new NoStructure()), sample.axes().length);
  }

  private static boolean isGrid(double[] values, double tolerance) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return Progression.fit(sorted, tolerance)
        .filter(axis -> axis.isRamp(sorted.length))
        .isPresent();
  }

  private static boolean isLattice(AxisSample sample, int[] group) {
    double[][] values = Arrays.copyOfRange(sample.axes(), group[0], group[0] + group.length);
    return LatticeFamily.unordered(sample.with(values)).filter(Recognition::flawless).isPresent();
  }

  @Override
  public List<String> phrases() {
    return List.of("Lattices, padded in " + AxisGroups.ofSizes(groups).describe());
  }

  @Override
  public long offset() {
    return axes.offset();
  }

  @Override
  public long offsetModulus() {
    return axes.offsetModulus();
  }

  @Override
  public boolean ordered() {
    return axes.sizeBase() > 0;
  }

  @Override
  public int sizeBase() {
    return axes.sizeBase();
  }

  @Override
  public boolean hasRandomShift() {
    return axes.hasRandomShift();
  }
}
