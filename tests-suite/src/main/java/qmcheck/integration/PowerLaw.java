package qmcheck.integration;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The law error = c·N<sup>−α</sup>, fitted by least squares to the logarithms. Its uncertainties
 * come from the scatter about the line, and take the errors at different sizes as independent.
 */
public final class PowerLaw {
  private final SimpleRegression line;
  private final double meanLogSize;

  PowerLaw(SimpleRegression line, double meanLogSize) {
    this.line = line;
    this.meanLogSize = meanLogSize;
  }

  /** Returns α, which is ½ for random points and near 1 for good points on a smooth function. */
  public double rate() {
    return -line.getSlope();
  }

  /** Returns c. */
  public double constant() {
    return Math.exp(line.getIntercept());
  }

  /** Returns the fitted error at size n. */
  public double at(double n) {
    return Math.exp(line.predict(Math.log(n)));
  }

  /** Returns half the width of Student's interval for α, at a confidence such as 0.95. */
  public double rateMargin(double confidence) {
    return studentQuantile(confidence) * line.getSlopeStdErr();
  }

  /** Returns the factor k for which the confidence interval of {@link #at} is [at/k, at·k]. */
  public double factorMargin(double n, double confidence) {
    double offset = Math.log(n) - meanLogSize;
    double variance =
        line.getMeanSquareError() * (1.0 / line.getN() + offset * offset / line.getXSumSquares());
    return Math.exp(studentQuantile(confidence) * Math.sqrt(variance));
  }

  private double studentQuantile(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("A confidence lies between 0 and 1, not " + confidence);
    }
    return new TDistribution(line.getN() - 2.0).inverseCumulativeProbability((1 + confidence) / 2);
  }

  @Override
  public String toString() {
    return constant() + " * N^" + -rate();
  }
}
