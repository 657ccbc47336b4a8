package qmcheck.internal.recognition;

import static qmcheck.internal.result.Text.format;

import java.util.List;

/**
 * Groups of successive axes, each a net, which form no net with one another.
 *
 * @param groups the number of axes in each group
 */
record PaddedNets(int base, long offset, long offsetModulus, int[] groups, Shuffle shuffle)
    implements Structure {

  @Override
  public List<String> phrases() {
    return List.of(
        format("Nets in base %d, padded in %s", base, AxisGroups.ofSizes(groups).describe()));
  }

  @Override
  public boolean ordered() {
    return shuffle != Shuffle.WHOLE;
  }
}
