package qmcheck.internal.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plot or a table behind a finding, as data. Every number in it is finite. */
public sealed interface Evidence {

  String title();

  /** Returns a sentence on how to read it. */
  String caption();

  /** Lines over shared axes. A comparison overlays the subject lines of curves with one title. */
  record Curves(String title, String caption, Axis x, Axis y, List<Series> series)
      implements Evidence {}

  /** A labelled axis. */
  record Axis(String label, Scale scale) {}

  /** How values map onto an axis. */
  enum Scale {
    LINEAR,
    /** The values are positive, and their logarithm is drawn. */
    LOG,
    /** The values are base-10 logarithms already, since the quantity may not fit a double. */
    LOG10_GIVEN
  }

  /** One line, perhaps inside a band from {@code low} to {@code high}. */
  record Series(
      String name,
      Role role,
      double[] x,
      double[] y,
      double @Nullable [] low,
      double @Nullable [] high) {
    public Series(String name, Role role, double[] x, double[] y) {
      this(name, role, x, y, null, null);
    }
  }

  /** What a line stands for, which sets how it is drawn. */
  enum Role {
    /** What is being judged. */
    SUBJECT,
    /** A measured yardstick, such as built-in Sobol' or the baseline. */
    REFERENCE,
    /** A formula, such as the expectation for random points. */
    THEORY
  }

  /** Points in the unit square. Neighbouring scatters are drawn side by side. */
  record Scatter(
      String title,
      String caption,
      String xLabel,
      String yLabel,
      double[] x,
      double[] y,
      @Nullable Box box)
      implements Evidence {}

  /** A witness box on a scatter. */
  record Box(double x0, double x1, double y0, double y1, String label) {}

  /**
   * A figure for every pair of dimensions, where higher is worse.
   *
   * @param dimensionsPerCell how many dimensions one cell spans; the cell holds their worst pair
   * @param cells the lower triangle: row i has i + 1 cells, and a negative one holds no pair
   * @param axes the numbers of the dimensions; empty if they are 1, 2, 3 and so on
   */
  record HeatMap(
      String title,
      String caption,
      String valueLabel,
      int dimensions,
      int dimensionsPerCell,
      double[][] cells,
      List<Integer> axes)
      implements Evidence {
    public HeatMap(
        String title,
        String caption,
        String valueLabel,
        int dimensions,
        int dimensionsPerCell,
        double[][] cells) {
      this(title, caption, valueLabel, dimensions, dimensionsPerCell, cells, List.of());
    }
  }

  /**
   * A Fourier power spectrum, on a scale where random points have 1.
   *
   * @param power a square with an odd side: {@code [i][j]} is at the frequency (i, j) from its
   *     centre
   */
  record Spectrum(String title, String caption, String xLabel, String yLabel, double[][] power)
      implements Evidence {}

  /** Counts by category, such as pairs by t-value. Each series has a value for each category. */
  record Bars(
      String title,
      String caption,
      String xLabel,
      Axis y,
      List<String> categories,
      List<BarSeries> series)
      implements Evidence {}

  /** One set of bars. */
  record BarSeries(String name, double[] values) {}

  /** Text in rows and columns, with numbers already formatted. */
  record Table(String title, String caption, List<String> columns, List<List<String>> rows)
      implements Evidence {}
}
