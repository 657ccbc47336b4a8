package qmcheck.internal.source;

import java.util.OptionalDouble;

/** A plugin's integrand behind a deadline. Its failures arrive as a {@link PluginFault}. */
public interface GuardedIntegrand {

  String id();

  /** Returns what the integrand states in the supported dimension nearest to the one wanted. */
  Statement statement(int wantedDimension);

  /** Returns the value at each point. The points are left as they are. */
  double[] values(double[][] points);

  /**
   * Does the same, and names the points of the next call, so that they can be on their way to
   * another process while it works on these.
   */
  default double[] values(double[][] points, double[][] following) {
    return values(points);
  }

  /** What an integrand says of itself in one dimension. */
  record Statement(int dimension, OptionalDouble integral, OptionalDouble variance) {}
}
