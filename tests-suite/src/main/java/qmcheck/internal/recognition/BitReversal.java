package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.source.Resolution;

/**
 * Recognises a base-2 net whose coordinates have their bits in reverse order.
 *
 * <p>The first points of a sequence spread over each axis, and later ones fill the gaps. Reversed
 * bits do the opposite: the first points crowd together, and later ones move further and further.
 */
final class BitReversal {

  /** A value with more bits does not fit a long once it is scaled to an integer. */
  private static final int MOST_BITS = 62;

  private BitReversal() {}

  static Optional<Recognition> fit(AxisSample sample) {
    // One such axis is no evidence, since Hammersley's set and polynomial lattices have n/N.
    if (Arrays.stream(sample.leading()).filter(BitReversal::startsCrowded).count() < 2) {
      return Optional.empty();
    }
    int bits = Resolution.of(sample.axes()).bits();
    if (bits > MOST_BITS) {
      return Optional.empty();
    }
    double[][] axes = new double[sample.axes().length][];
    Arrays.setAll(
        axes,
        j ->
            Arrays.stream(sample.axes()[j])
                .map(x -> VanDerCorput.of(2, (long) Math.scalb(x, bits)))
                .toArray());
    AxisSample reversed =
        new AxisSample(axes, Resolution.of(axes).tolerance(), sample.runner(), sample.places());
    if (Arrays.stream(reversed.leading()).anyMatch(BitReversal::startsCrowded)) {
      return Optional.empty();
    }
    return NetFamily.exact(reversed)
        .filter(BitReversal::balanced)
        .map(net -> Recognition.ofSet(new BitReversedNet(net, bits), axes.length));
  }

  /** Returns whether the first √N points span under a quarter of what all N do. */
  private static boolean startsCrowded(double[] values) {
    return 4 * AxisSample.range(values, (int) Math.sqrt(values.length))
        < AxisSample.range(values, values.length);
  }

  /** Returns whether the first three axes, taken together, have t < m/2, which no grid has. */
  private static boolean balanced(LinearNet net) {
    int[] axes = TValues.firstAxes(Math.min(3, net.matrices().dimension()));
    return net.matrices().base() == 2
        && 2 * TValues.of(net.matrices(), net.reliableM(), axes).t() < net.reliableM();
  }
}
