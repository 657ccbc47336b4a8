package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import qmcheck.generators.InputException;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.PluginCheck;
import qmcheck.internal.check.application.SpectrumCheck;
import qmcheck.internal.check.application.SpuriousVarianceCheck;
import qmcheck.internal.check.axes.DegenerateAxesCheck;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.check.axes.StratificationCheck;
import qmcheck.internal.check.claims.ClaimChecks;
import qmcheck.internal.check.contract.FillCheck;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.check.contract.SeekCheck;
import qmcheck.internal.check.contract.SizeCheck;
import qmcheck.internal.check.contract.ThreadsCheck;
import qmcheck.internal.check.discrepancy.ConvergenceCheck;
import qmcheck.internal.check.discrepancy.CurvesCheck;
import qmcheck.internal.check.discrepancy.RandomCheck;
import qmcheck.internal.check.discrepancy.StarCheck;
import qmcheck.internal.check.integration.HeatCheck;
import qmcheck.internal.check.integration.KoksmaHlawkaCheck;
import qmcheck.internal.check.integration.PaperIntegrandsCheck;
import qmcheck.internal.check.integration.PathsCheck;
import qmcheck.internal.check.integration.PluginIntegrandsCheck;
import qmcheck.internal.check.integration.SamplersCheck;
import qmcheck.internal.check.late.LateIndicesCheck;
import qmcheck.internal.check.late.PrecisionCheck;
import qmcheck.internal.check.pairs.CouplingCheck;
import qmcheck.internal.check.pairs.CoverageCheck;
import qmcheck.internal.check.pairs.PairDiscrepancyCheck;
import qmcheck.internal.check.pairs.SpectralCheck;
import qmcheck.internal.check.pairs.TValuesCheck;
import qmcheck.internal.check.pairs.TriplesCheck;
import qmcheck.internal.check.randomization.BiasCheck;
import qmcheck.internal.check.randomization.IndependenceCheck;
import qmcheck.internal.check.randomization.IntervalCoverageCheck;
import qmcheck.internal.check.randomization.ScrambleCheck;
import qmcheck.internal.check.randomization.VarianceCheck;
import qmcheck.internal.check.relations.RelationsCheck;
import qmcheck.internal.check.sizes.ChosenSizeCheck;
import qmcheck.internal.check.sizes.OtherSizesCheck;
import qmcheck.internal.check.sizes.SmallSetCheck;
import qmcheck.internal.check.speed.TimingCheck;
import qmcheck.internal.check.structure.CoprimeBasesCheck;
import qmcheck.internal.check.structure.RecognitionCheck;
import qmcheck.internal.check.structure.StartCheck;
import qmcheck.internal.check.structure.StreamsCheck;
import qmcheck.internal.check.structure.TableCheck;

/** A named, versioned list of checks. */
public enum BatteryDefinition {
  QUICK(BatterySizes.QUICK),
  STANDARD(BatterySizes.STANDARD),
  THOROUGH(BatterySizes.THOROUGH);

  private final BatterySizes sizes;

  BatteryDefinition(BatterySizes sizes) {
    this.sizes = sizes;
  }

  /** Returns the lower-case word that selects this battery. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public List<String> checkIds() {
    return checks().stream().map(Check::id).toList();
  }

  /**
   * Returns the checks that these ids or groups name, or all for an empty list. Those of plugins
   * come last.
   *
   * @throws InputException if one of them names no check of this battery
   */
  public List<Check> select(List<String> only, List<PluginCheck> plugins) {
    List<Check> checks = checks();
    checks.addAll(plugins);
    for (String name : only) {
      if (checks.stream().noneMatch(check -> names(name, check))) {
        throw new InputException(
            "The "
                + word()
                + " battery has no check '"
                + name
                + "'. Choose from "
                + checks.stream().map(Check::id).collect(Collectors.joining(", "))
                + ".");
      }
    }
    return checks.stream()
        .filter(check -> only.isEmpty() || only.stream().anyMatch(name -> names(name, check)))
        .toList();
  }

  public BatterySizes sizes() {
    return sizes;
  }

  private static boolean names(String name, Check check) {
    return check.id().equals(name) || check.id().startsWith(name + ".");
  }

  /**
   * Returns the checks on the sample that can fail it, which a mended source must not fail anew.
   */
  List<Check> controls() {
    return checks().stream()
        .filter(check -> check.canFail() && !check.declaration().aspect().comparesDraws())
        .toList();
  }

  /** Returns the checks, in their order of precedence. */
  public List<Check> checks() {
    List<Check> checks = new ArrayList<>(ClaimChecks.all());
    Collections.addAll(
        checks,
        new RangeCheck(),
        new RepeatabilityCheck(),
        new SeekCheck(),
        new FillCheck(),
        new ThreadsCheck(),
        new SizeCheck(),
        new SmallSetCheck(),
        new OtherSizesCheck(),
        new ChosenSizeCheck(),
        new DegenerateAxesCheck(),
        new DuplicatesCheck(),
        new StratificationCheck(),
        new CoprimeBasesCheck(),
        new RecognitionCheck(),
        new TableCheck(),
        new StartCheck(),
        new StreamsCheck(),
        new CouplingCheck(),
        new CoverageCheck(),
        new RelationsCheck(),
        new TValuesCheck(),
        new PairDiscrepancyCheck(),
        new SpectralCheck(),
        new TriplesCheck(),
        new PrecisionCheck(),
        new LateIndicesCheck(),
        new BiasCheck(),
        new IndependenceCheck(),
        new VarianceCheck(),
        new ScrambleCheck(),
        new IntervalCoverageCheck(),
        new RandomCheck(),
        new CurvesCheck(),
        new StarCheck(),
        new ConvergenceCheck(),
        new SpuriousVarianceCheck(),
        new SpectrumCheck(),
        new KoksmaHlawkaCheck(),
        new TimingCheck());
    if (this != QUICK) {
      checks.addAll(List.of(new PaperIntegrandsCheck(), new PluginIntegrandsCheck()));
    }
    if (this == THOROUGH) {
      checks.addAll(List.of(new PathsCheck(), new SamplersCheck(), new HeatCheck()));
    }
    checks.sort(Check.PRECEDENCE);
    return checks;
  }
}
