package qmcheck.internal.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.application.SpuriousVariance;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Kernel;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.L2Value;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.DigitalP2;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.star.ExtremeDiscrepancy;
import qmcheck.internal.measure.star.StarDiscrepancy;
import qmcheck.internal.measure.star.Supremum;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.result.Text;
import qmcheck.measures.Weights;

/** Computes one metric of a subject. */
public final class Measurer {
  private final MeasuredPointSet subject;
  private final Optional<Weights> weights;
  private final Budget budget;
  private final ParallelRunner runner;
  private final List<String> notes = new ArrayList<>();

  private Measurer(
      MeasuredPointSet subject, Optional<Weights> weights, Budget budget, ParallelRunner runner) {
    this.subject = subject;
    this.weights = weights;
    this.budget = budget;
    this.runner = runner;
  }

  public static Measurement measure(
      Metric metric,
      Optional<Weights> weights,
      MeasuredPointSet subject,
      Budget budget,
      ParallelRunner runner) {
    if (weights.isPresent() && metric.l2().isEmpty() && metric != Metric.P2) {
      throw new InputException(
          "The metric " + metric.word() + " takes no weights. The L2 metrics and p2 do.");
    }
    Measurer measurer = new Measurer(subject, weights, budget, runner);
    long start = System.nanoTime();
    Measurement.Value value =
        switch (metric) {
          case STAR, EXTREME -> measurer.worstBox(metric);
          case T_VALUE -> measurer.tValue();
          case P2 -> measurer.p2();
          case SPURIOUS_VARIANCE ->
              new Measurement.PathVariance(SpuriousVariance.of(subject.points()));
          default -> measurer.l2(metric.l2().orElseThrow());
        };
    return new Measurement(
        metric, weights, value, List.copyOf(measurer.notes), subject.secondsSince(start));
  }

  private Measurement.Value l2(L2Metric metric) {
    L2Kernel kernel =
        weights
            .map(given -> L2Kernel.weighted(metric, given.values(subject.dimension())))
            .orElse(L2Kernel.of(metric, subject.dimension()));
    budget.require(
        L2Discrepancy.seconds(kernel.form(), subject.dimension(), subject.size()),
        metric.id() + " of " + subject.describe());
    L2Discrepancy.expect(kernel.form(), subject.dimension(), subject.size());
    L2Value value = L2Discrepancy.of(kernel, subject.points(), runner);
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
    double[] gamma = weights.orElse(Weights.uniform(1)).values(subject.dimension());
    Function<LatticeVector, Measurement.Criterion> ofLattice =
        z -> new Measurement.Criterion(P2.of(z, gamma, runner), "lattice");
    int m = TValues.digits(2, P2.checkSize(subject.size()));
    Function<GeneratingMatrices, Measurement.Criterion> ofNet =
        net -> new Measurement.Criterion(DigitalP2.of(net, m, gamma, runner), "digital net");
    Measurement.Criterion value =
        subject
            .lattice()
            .map(ofLattice)
            .or(
                () ->
                    NetView.exposed(subject)
                        .filter(net -> net.base() == 2)
                        .flatMap(NetView::matrices)
                        .map(ofNet))
            .or(() -> PointSetStructure.lattice(subject.points(), runner).map(ofLattice))
            .or(() -> PointSetStructure.binaryNet(subject.points()).or(this::roundedNet).map(ofNet))
            .orElseThrow(
                () ->
                    new InputException(
                        "P2 is a criterion for rank-1 lattices and for base-2 digital nets of 2^m points, and these "
                            + subject.describe()
                            + " are neither. Try --metric wrap-around, which takes any points."));
    if (!value.p2().precise()) {
      notes.add("Precision is lost to cancellation: fewer than six digits can be trusted.");
    }
    return value;
  }

  /** Where each axis has a point in each of the N cells, the first m digits decide P₂. */
  private Optional<GeneratingMatrices> roundedNet() {
    if (Long.bitCount(subject.size()) != 1) {
      return Optional.empty();
    }
    CellCounts cells = CellCounts.of(subject.points(), 2);
    boolean stratified =
        cells.resolved() && IntStream.range(0, subject.dimension()).allMatch(cells::stratified);
    return stratified ? cells.binaryMatrices() : Optional.empty();
  }
}
