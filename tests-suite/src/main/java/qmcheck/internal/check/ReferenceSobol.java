package qmcheck.internal.check;

import qmcheck.generators.Generators;

/** The sound points that a source is set beside. */
public final class ReferenceSobol {
  public static final String NAME = "Built-in Sobol'";

  /** What a legend calls the source beside it. */
  public static final String SUBJECT = "This generator";

  private ReferenceSobol() {}

  /** Returns the first points of the built-in Sobol' sequence. */
  public static double[][] sobol(int size, int dimension) {
    double[][] points = new double[size][dimension];
    Generators.builtIn("sobol").open(dimension, size, 0).fill(points);
    return points;
  }
}
