package qmcheck.internal.cli.declared;

import qmcheck.internal.result.Text;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SourceProfile;

/** The dimensions and sizes in which a source may be opened. */
public record DeclaredLimits(int minDimension, int maxDimension, long minSize, long maxSize) {
  public static final DeclaredLimits NONE =
      new DeclaredLimits(1, Integer.MAX_VALUE, 1, Long.MAX_VALUE);

  /** Returns a profile whose limits are within both these and its own. */
  SourceProfile narrow(SourceProfile profile) {
    return new SourceProfile(
        profile.id(),
        profile.description(),
        Math.max(minDimension, profile.minDimension()),
        Math.min(maxDimension, profile.maxDimension()),
        Math.min(maxSize, profile.maxSize()),
        profile.capabilities());
  }

  /** Refuses too small a set on behalf of the source, which might crash on it. */
  public void requireSize(long size) {
    if (size < minSize) {
      throw new PluginFault(
          PluginFault.Kind.LIMIT,
          Text.format("refused: its least size is %,d points, not %,d", minSize, size),
          "");
    }
  }
}
