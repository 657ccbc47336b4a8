package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.axes.DegenerateAxesCheck;
import qmcheck.internal.diagnosis.Cause;

final class ReshapedStream extends Cause {
  ReshapedStream() {
    super(
        "reshaped-stream",
        "a narrow stream cut into wide points",
        "A sequence is opened in few dimensions, and several of its points are joined into one. Named if the values, read a few at a time, form a recognised construction.",
        "Open the sequence in the full dimension.");
    follows(
        DegenerateAxesCheck.NarrowStream.class,
        "Successive points of a narrow stream fill one wide point. Unlike pseudo-random numbers, they depend strongly on one another.");
  }
}
