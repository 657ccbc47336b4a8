package qmcheck.internal.check.pairs;

import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Usage;
import qmcheck.internal.projection.BuiltInScan;
import qmcheck.internal.projection.NetPairScan;
import qmcheck.internal.projection.NetProjection;
import qmcheck.internal.projection.WorstProjections;
import qmcheck.internal.sobol.JoeKuo;

/**
 * The worst pairs of built-in Sobol' up to the places that the judged axes have in their source.
 */
record SobolPairs(NetPairScan scan, Usage usage) implements WorstProjections {
  static SobolPairs of(CheckContext context, int width, int maxM) {
    int places = place(context.usage(), width);
    return new SobolPairs(
        places > width && places >= BuiltInScan.WORTH_LOADING
            ? BuiltInScan.first(places, context.runner())
            : NetPairScan.of(JoeKuo.table().matrices(places), places, maxM, context.runner()),
        context.usage());
  }

  @Override
  public int worstT(int dimension, int m) {
    return scan.worstT(place(usage, dimension), m);
  }

  @Override
  public NetProjection worst(int dimension, int m) {
    return scan.worst(place(usage, dimension), m);
  }

  private static int place(Usage usage, int dimension) {
    return Math.min(JoeKuo.DIMENSIONS, usage.sourceAxis(dimension - 1) + 1);
  }
}
