package qmcheck.internal.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import qmcheck.api.LatticeVector;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.l2.L2Discrepancy;
import qmcheck.internal.measure.l2.L2Metric;
import qmcheck.internal.measure.l2.PairDiscrepancy;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.measurement.Projections.Order;
import qmcheck.internal.measurement.Projections.Projection;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.projection.WindowPropertyA;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.result.Text;

/** Scans a subject's projections: by t-value for a net, and against random otherwise. */
public final class ProjectionMeasurer {
  /** So many coordinates are drawn in about a second. */
  private static final double FEW_COORDINATES = 0x1p27;

  /** The seconds that figures beside the main one may take. */
  private static final double SECONDS_FOR_EXTRAS = 3;

  private static final double SPECTRAL_SECONDS = 2e-7;

  private final MeasuredPointSet subject;
  private final int top;
  private final Budget budget;
  private final ParallelRunner runner;
  private final List<String> notes = new ArrayList<>();
  private final long start = System.nanoTime();

  /** Takes the number of worst projections to report. */
  public ProjectionMeasurer(
      MeasuredPointSet subject, int top, Budget budget, ParallelRunner runner) {
    this.subject = subject;
    this.top = top;
    this.budget = budget;
    this.runner = runner;
  }

  public Projections pairs() {
    checkDimension(2, "pairs");
    subject.preferPowerOfBase();
    if (subject.requestedBase().isPresent()) {
      return ofNet(NetView.require(subject), 2);
    }
    return NetView.exposed(subject)
        .map(net -> ofNet(net, 2))
        .or(() -> subject.lattice().map(this::ofLattice))
        .orElseGet(this::ofPoints);
  }

  /** Scans windows of consecutive axes. */
  public Projections windows(ProjectionSet set) {
    checkDimension(set.width(), "windows of " + set.width());
    subject.preferPowerOfBase();
    set.leftOut(subject.dimension()).ifPresent(notes::add);
    List<int[]> windows = set.windows(subject.dimension());
    Optional<NetView> net =
        subject.requestedBase().isPresent()
            ? Optional.of(NetView.require(subject))
            : NetView.exposed(subject).or(() -> NetView.detect(subject));
    double each =
        net.map(view -> view.seconds(set.width()))
            .orElseGet(
                () -> L2Discrepancy.seconds(L2Metric.UNANCHORED, set.width(), subject.size()));
    budget.require(windows.size() * each, what("windows"));
    ToDoubleFunction<int[]> score =
        net.isPresent() ? net.get()::t : ratioOf(subject.points(), ParallelRunner.SERIAL);
    Ranking ranking = ProjectionScan.rankWindows(windows, top, score, runner);
    Order order = net.isPresent() ? Order.T_VALUE : Order.RATIO_TO_RANDOM;
    Optional<WindowPropertyA> aPrime =
        subject.matrices().flatMap(matrices -> WindowPropertyA.of(matrices, windows));
    return new Projections(
        windows.size(),
        order,
        describe(ranking, order, Optional.empty()),
        net.map(
            view -> new Projections.Net(view.base(), view.m(), view.method(), ranking.histogram())),
        Optional.empty(),
        aPrime,
        List.copyOf(notes),
        subject.secondsSince(start));
  }

  private static ToDoubleFunction<int[]> ratioOf(double[][] points, ParallelRunner runner) {
    return axes ->
        L2Discrepancy.of(L2Metric.UNANCHORED, PointSets.project(points, axes), runner)
            .ratioToRandom();
  }

  public Projections triples() {
    checkDimension(3, "triples");
    subject.preferPowerOfBase();
    return ofNet(NetView.require(subject), 3);
  }

  private void checkDimension(int least, String what) {
    if (subject.dimension() < least) {
      throw new InputException(
          Text.format(
              "There are no %s in %s.", what, Text.count(subject.dimension(), "dimension")));
    }
  }

  private Projections ofPoints() {
    // A net would be cheap to scan, but finding that out means drawing the points. Refuse early.
    if (coordinates() > FEW_COORDINATES) {
      budget.require(ratioSeconds(), what("pairs"));
    }
    Optional<LatticeVector> lattice = PointSetStructure.lattice(subject.points(), runner);
    if (lattice.isPresent()) {
      return ofLattice(lattice.get());
    }
    Optional<NetView> net = NetView.detect(subject);
    if (net.isPresent()) {
      return ofNet(net.get(), 2);
    }
    subject
        .matrices()
        .ifPresent(
            m ->
                notes.add(
                    "There are t-values only where --points is a power of " + m.base() + "."));
    return byRatio(Optional.empty(), Optional.empty());
  }

  private Projections ofNet(NetView net, int order) {
    ProjectionScan scan = scan(order);
    String what = what(order == 2 ? "pairs" : "triples");
    Scorer scorer = Scorer.each(net::t);
    if (order == 2 && net.base() == 2 && net.matrices().isPresent()) {
      PairTValues pairs = PairTValues.of(net.matrices().get(), net.m());
      budget.require(pairs.secondsAtMaxM(), what);
      IntFunction<int[]> rows = pairs.rowsAtMaxM();
      scorer =
          later -> {
            int[] row = rows.apply(later[0]);
            return first -> row[first];
          };
    } else {
      budget.require(scan.count() * net.seconds(order), what);
    }
    Ranking ranking = scan.rank("t-values", top, scorer);
    return result(
        scan.count(),
        Order.T_VALUE,
        describe(ranking, Order.T_VALUE, Optional.empty()),
        Optional.of(new Projections.Net(net.base(), net.m(), net.method(), ranking.histogram())),
        Optional.empty());
  }

  private Projections ofLattice(LatticeVector lattice) {
    budget.require(pairCount() * SPECTRAL_SECONDS, what("pairs"));
    Ranking byMerit = scan(2).rank("spectral test", top, Scorer.spectral(lattice));
    List<Projection> spectral = describe(byMerit, Order.SPECTRAL_MERIT, Optional.of(lattice));
    Optional<P2> p2 =
        Optional.of(lattice)
            .filter(z -> P2.seconds(z.dimension(), z.modulus()) <= budget.beforeBounds())
            .filter(z -> z.modulus() <= P2.MAX_SIZE)
            .map(z -> P2.of(z, 1, runner));
    Optional<Projections.Lattice> summary = Optional.of(new Projections.Lattice(p2, spectral));
    if (ratioSeconds() > budget.beforeBounds()) {
      notes.add(
          "The spectral test ranks these pairs. Ranking them against random would take "
              + Budget.advice(ratioSeconds())
              + ".");
      return result(pairCount(), Order.SPECTRAL_MERIT, spectral, Optional.empty(), summary);
    }
    return byRatio(Optional.of(lattice), summary);
  }

  private Projections byRatio(
      Optional<LatticeVector> lattice, Optional<Projections.Lattice> summary) {
    budget.require(ratioSeconds(), what("pairs"));
    Ranking ranking =
        scan(2).rank("pairs against random", top, Scorer.discrepancy(subject.points(), runner));
    List<Projection> worst = describe(ranking, Order.RATIO_TO_RANDOM, lattice);
    return result(pairCount(), Order.RATIO_TO_RANDOM, worst, Optional.empty(), summary);
  }

  private ProjectionScan scan(int order) {
    return new ProjectionScan(order, subject.dimension(), Arrays::compare, runner);
  }

  /** Adds to each entry the figures that it was not ranked by, where they come cheaply. */
  private List<Projection> describe(Ranking ranking, Order order, Optional<LatticeVector> lattice) {
    List<Ranking.Entry> entries = ranking.entries();
    double[] ratios =
        order == Order.RATIO_TO_RANDOM
            ? entries.stream().mapToDouble(Ranking.Entry::score).toArray()
            : ratios(entries);
    boolean cheapP2 = top * P2.seconds(2, subject.size()) <= SECONDS_FOR_EXTRAS;
    return runner.map(
        "the worst projections",
        entries.size(),
        i -> {
          int[] axes = entries.get(i).axes();
          Optional<LatticeVector> pair =
              lattice.map(
                  z -> LatticeVector.of(z.modulus(), z.component(axes[0]), z.component(axes[1])));
          return new Projection(
              Arrays.stream(axes).map(subject::label).toArray(),
              order == Order.T_VALUE
                  ? OptionalInt.of((int) entries.get(i).score())
                  : OptionalInt.empty(),
              i < ratios.length ? OptionalDouble.of(ratios[i]) : OptionalDouble.empty(),
              pair.map(z -> SpectralTest.of(z, 0, 1)),
              pair.filter(z -> cheapP2).map(z -> P2.of(z, 1, ParallelRunner.SERIAL)));
        });
  }

  /** Returns the ratios of as many of the first entries as there is time for. */
  private double[] ratios(List<Ranking.Entry> entries) {
    if (coordinates() > FEW_COORDINATES) {
      return new double[0];
    }
    double each =
        L2Discrepancy.seconds(L2Metric.UNANCHORED, entries.get(0).axes().length, subject.size());
    List<int[]> chosen =
        entries.stream()
            .limit((long) (SECONDS_FOR_EXTRAS / each))
            .map(Ranking.Entry::axes)
            .toList();
    int[] needed = chosen.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    if (needed.length == 0) {
      return new double[0];
    }
    double[][] points = subject.points(needed);
    return chosen.stream()
        .map(axes -> Arrays.stream(axes).map(axis -> Arrays.binarySearch(needed, axis)).toArray())
        .mapToDouble(ratioOf(points, runner.quiet()))
        .toArray();
  }

  private Projections result(
      long count,
      Order order,
      List<Projection> worst,
      Optional<Projections.Net> net,
      Optional<Projections.Lattice> lattice) {
    return new Projections(
        count,
        order,
        worst,
        net,
        lattice,
        Optional.empty(),
        List.copyOf(notes),
        subject.secondsSince(start));
  }

  private long pairCount() {
    return scan(2).count();
  }

  private double coordinates() {
    return (double) subject.size() * subject.drawnDimension();
  }

  private double ratioSeconds() {
    return PairDiscrepancy.seconds((double) pairCount(), subject.size());
  }

  private String what(String projections) {
    return "Scanning the " + projections + " of " + subject.describe();
  }
}
