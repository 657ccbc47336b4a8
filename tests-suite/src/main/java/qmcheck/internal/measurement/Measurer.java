package qmcheck.internal.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.star.ExtremeDiscrepancy;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.result.Text;

/** Computes one metric of a subject. */
public final class Measurer {
  private final MeasuredPointSet subject;
  private final Budget budget;
  private final ParallelRunner runner;
  private final List<String> notes = new ArrayList<>();

  private Measurer(MeasuredPointSet subject, Budget budget, ParallelRunner runner) {
    this.subject = subject;
    this.budget = budget;
    this.runner = runner;
  }

  public static Measurement measure(
      Metric metric, MeasuredPointSet subject, Budget budget, ParallelRunner runner) {
    Measurer measurer = new Measurer(subject, budget, runner);
    long start = System.nanoTime();
    Measurement.Value value =
        switch (metric) {
          case STAR, EXTREME -> measurer.worstBox(metric);
          case T_VALUE -> measurer.tValue();
          case P2 -> measurer.p2();
          default -> measurer.l2(metric.l2().orElseThrow());
        };
    return new Measurement(metric, value, List.copyOf(measurer.notes), subject.secondsSince(start));
  }

  private Measurement.Value l2(L2Metric metric) {
    budget.require(
        L2Discrepancy.seconds(metric, subject.dimension(), subject.size()),
        metric.id() + " of " + subject.describe());
    L2Value value = L2Discrepancy.of(metric, subject.points(), runner);
    if (value.relativeError() >= 1) {
      notes.add("Precision is lost: rounding swamps the value, which is below about this figure.");
    } else if (!value.precise()) {
      notes.add(
          Text.format(
              "Precision is lost to cancellation: trust about %s.",
              Text.count((int) -Math.log10(value.relativeError()), "digit")));
    }
    return new Measurement.L2(value);
  }

  private Measurement.Value worstBox(Metric metric) {
    Supremum supremum =
        metric == Metric.STAR
            ? StarDiscrepancy.of(subject.points(), budget.beforeBounds(), runner)
            : ExtremeDiscrepancy.of(subject.points(), budget.beforeBounds(), runner);
    if (!supremum.exact()) {
      notes.add(
          metric == Metric.EXTREME && subject.dimension() > 2
              ? "These are proven bounds. Above two dimensions the exact value is not computed."
              : "These are proven bounds. The exact value would take "
                  + Budget.advice(supremum.secondsNeeded())
                  + ".");
    }
    return new Measurement.WorstBox(supremum);
  }

  private Measurement.Value tValue() {
    subject.preferPowerOfBase();
    NetView net = NetView.require(subject);
    TValue value =
        net.tValue(TValues.firstAxes(subject.dimension()), budget.beforeBounds(), runner);
    if (!value.exact()) {
      notes.add(
          Text.format(
              "These are proven bounds. Deciding whether t is below %d could take %s.",
              value.t(), Budget.advice(value.secondsNeeded())));
    }
    return new Measurement.Net(value, net.method());
  }

  private Measurement.Value p2() {
    budget.require(P2.seconds(subject.dimension(), subject.size()), "P2 of " + subject.describe());
    Optional<LatticeVector> lattice =
        subject.lattice().or(() -> PointSetStructure.lattice(subject.points(), runner));
    if (lattice.isEmpty()) {
      throw new InputException(
          "P2 is a criterion for rank-1 lattices, and these "
              + subject.describe()
              + " are not one. Try --metric wrap-around, which is P2 with other weights.");
    }
    P2 value = P2.of(lattice.get(), 1, runner);
    if (!value.precise()) {
      notes.add("Precision is lost to cancellation: fewer than six digits can be trusted.");
    }
    return new Measurement.Lattice(value);
  }
}
