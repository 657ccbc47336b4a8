package qmcheck.internal.projection;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Text;

/**
 * Draws a pair beside a baseline's, from their matrices. Of more points than a plot can show, it
 * draws the surroundings of the empty box, enlarged.
 */
public final class NetPairPlot {
  private static final int LOG_MOST_POINTS = 12;

  /** A view spans at least 2^6 boxes, so that the pattern of the gaps shows. */
  private static final int LOG_FEWEST_BOXES = 6;

  private final @Nullable DyadicBox box;
  private final DyadicBox view;

  private NetPairPlot(NetProjection pair) {
    box = EmptyBoxes.of(pair).map(EmptyBoxes::box).orElse(null);
    int zoom = Math.min(pair.m() - LOG_MOST_POINTS, pair.m() - pair.t() + 1 - LOG_FEWEST_BOXES);
    view = box == null || zoom <= 0 ? DyadicBox.SQUARE : box.surroundings(zoom);
  }

  /**
   * Returns two scatters of the same view, each with the box that is empty in the first; or none
   * for a projection of more than two axes.
   */
  public static List<Evidence.Scatter> beside(
      NetProjection pair, NetProjection baseline, String baseName) {
    if (pair.axes().length > 2) {
      return List.of();
    }
    NetPairPlot plot = new NetPairPlot(pair);
    return List.of(plot.draw(pair, "Worst pair"), plot.draw(baseline, baseName));
  }

  /** Returns the scatter of one pair, with its empty box. */
  public static Evidence.Scatter of(NetProjection pair, String name) {
    return new NetPairPlot(pair).draw(pair, name);
  }

  private Evidence.Scatter draw(NetProjection pair, String name) {
    double[] xs = new double[1 << LOG_MOST_POINTS];
    double[] ys = new double[xs.length];
    int inView = 0;
    int inBox = 0;
    long x = 0;
    long y = 0;
    for (int n = 0; n < 1 << pair.m(); n++) {
      if (n > 0) {
        x ^= pair.matrices().column(pair.first(), Integer.numberOfTrailingZeros(n));
        y ^= pair.matrices().column(pair.last(), Integer.numberOfTrailingZeros(n));
      }
      if (view.contains(x, y)) {
        if (inView < xs.length) {
          xs[inView] = enlarged(x, view.digits()[0]);
          ys[inView] = enlarged(y, view.digits()[1]);
        }
        inView++;
        inBox += box != null && box.contains(x, y) ? 1 : 0;
      }
    }
    int drawn = Math.min(inView, xs.length);
    return new Evidence.Scatter(
        Text.format("%s: %s, t = %d at N = 2^%d", name, pair.name(), pair.t(), pair.m()),
        caption(pair.m(), inView, drawn),
        label(pair.first(), view.digits()[0], view.range(0)),
        label(pair.last(), view.digits()[1], view.range(1)),
        PairPicture.drawn(Arrays.copyOf(xs, drawn)),
        PairPicture.drawn(Arrays.copyOf(ys, drawn)),
        box == null ? null : outline(box, inBox, pair.m()));
  }

  private String caption(int m, int inView, int drawn) {
    String points =
        view.totalDigits() == 0
            ? Text.format("the first %,d points", inView)
            : Text.format(
                "the %,d of the first 2^%d points that lie in %s, enlarged",
                inView, m, view.name());
    String part = drawn < inView ? Text.format("the first %,d of ", drawn) : "";
    return "A good pair covers the square evenly, and a poor one leaves gaps. These are "
        + part
        + points
        + ".";
  }

  private Evidence.Box outline(DyadicBox outlined, int count, int m) {
    double width = Math.scalb(1.0, view.digits()[0] - outlined.digits()[0]);
    double height = Math.scalb(1.0, view.digits()[1] - outlined.digits()[1]);
    double x = outlined.cell(0) * width - view.cell(0);
    double y = outlined.cell(1) * height - view.cell(1);
    long share = 1L << (m - outlined.totalDigits());
    String label = Text.format("holds %,d, should hold %,d", count, share);
    return new Evidence.Box(x, x + width, y, y + height, label);
  }

  private static String label(int axis, int zoom, String range) {
    return "dimension " + (axis + 1) + (zoom == 0 ? "" : ", " + range + " enlarged");
  }

  private static double enlarged(long fraction, int zoom) {
    return (fraction << zoom >>> 11) * 0x1p-53;
  }
}
