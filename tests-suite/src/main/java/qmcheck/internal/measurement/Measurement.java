package qmcheck.internal.measurement;

import java.util.List;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.star.Supremum;

/**
 * One metric of one subject.
 *
 * @param notes what the user should know before quoting the value
 * @param seconds the computation alone, without drawing the points
 */
public record Measurement(Metric metric, Value value, List<String> notes, double seconds) {

  /** The kinds of value that metrics have. */
  public sealed interface Value {}

  public record L2(L2Value l2) implements Value {}

  public record WorstBox(Supremum supremum) implements Value {}

  public record Net(TValue t, String method) implements Value {}

  public record Lattice(P2 p2) implements Value {}
}
