package qmcheck.internal.measurement;

import java.util.List;
import java.util.Optional;
import qmcheck.internal.measure.application.SpuriousVariance;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.measures.Weights;

/**
 * One metric of one subject.
 *
 * @param notes what the user should know before quoting the value
 * @param seconds the computation alone, without drawing the points
 */
public record Measurement(
    Metric metric, Optional<Weights> weights, Value value, List<String> notes, double seconds) {

  /** The kinds of value that metrics have. */
  public sealed interface Value {}

  public record L2(L2Value l2) implements Value {}

  public record WorstBox(Supremum supremum) implements Value {}

  public record Net(TValue t, String method) implements Value {}

  /** The kind is "lattice" or "digital net", whose criteria differ. */
  public record Criterion(P2 p2, String kind) implements Value {}

  public record PathVariance(SpuriousVariance variance) implements Value {}
}
