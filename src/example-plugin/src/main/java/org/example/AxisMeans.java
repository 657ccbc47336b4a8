package org.example;

import java.util.Arrays;
import java.util.Locale;
import qmcheck.api.Assessment;
import qmcheck.api.PointSetCheck;

/** Warns if the mean of an axis is farther from ½ than that of random values would be. */
public final class AxisMeans implements PointSetCheck {
  private static final double FALSE_ALARM_RATE = 1e-6;

  @Override
  public String id() {
    return "axis-means";
  }

  @Override
  public String title() {
    return "The mean of each axis";
  }

  @Override
  public Assessment assess(double[][] points) {
    int dimension = points[0].length;
    // Hoeffding's inequality, with a union bound over the axes.
    double bound = Math.sqrt(Math.log(2 * dimension / FALSE_ALARM_RATE) / (2.0 * points.length));
    for (int axis = 0; axis < dimension; axis++) {
      double mean = mean(points, axis);
      if (Math.abs(mean - 0.5) > bound) {
        return Assessment.warn("Dimension " + (axis + 1) + " is off centre.")
            .withMeasurement(format("a mean of %.4f", mean), format("0.5 ± %.4f", bound));
      }
    }
    return Assessment.pass(format("The mean of every axis is within %.4f of 0.5.", bound));
  }

  private static double mean(double[][] points, int axis) {
    return Arrays.stream(points).mapToDouble(point -> point[axis]).sum() / points.length;
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
