package qmcheck.internal.check.application;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.ReplicateSets;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.Size;
import qmcheck.internal.check.Usage;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.application.PowerSpectrum;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Role;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;
import qmcheck.internal.sobol.JoeKuo;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.Seeds;

/** Shows the Fourier power spectrum of the first two pairs of axes, and of the last. */
public final class SpectrumCheck extends BuiltInCheck {
  private static final Size<Integer> SEEDS =
      new Size<>("Seeds over which a power spectrum is averaged", 8, 32, 128);

  private static final int POINTS = 256;
  private static final int MOST_POINTS = 1 << 14;

  /** Twice √N for 256 points, where the spectrum of a good set has levelled out. */
  private static final int LIMIT = 32;

  /** The rings up to √N/4 count as low frequencies. */
  private static final int LOW = 4;

  /** The spectra of one pair, one for each seed. */
  private record Spectra(int axis, List<PowerSpectrum> bySeed) {
    Estimate rings(int from, int to) {
      return Estimate.jackknife(
          bySeed.stream().map(spectrum -> spectrum.ringMean(from, to)).toList(),
          some -> some.stream().mapToDouble(power -> power).sum() / some.size());
    }

    String name() {
      return Text.dimensions(axis, axis + 1);
    }

    String lowPower() {
      Estimate low = rings(1, LOW);
      String interval =
          low.hasInterval()
              ? format(" (%s to %s)", Text.number(low.low(), 2), Text.number(low.high(), 2))
              : "";
      // What a lattice leaves is rounding error.
      return (low.value() < 1e-20 ? "0" : Text.number(low.value(), 2) + interval) + " in " + name();
    }
  }

  public SpectrumCheck() {
    super(
        Declaration.of(
                "fourier-spectrum",
                "Rendering: Fourier spectrum",
                Aspect.APPLICATIONS,
                "Shows the power spectrum of 256 points in dimensions 1 and 2, 3 and 4, and the last two, as a picture and a radial curve. Little power at low frequencies means little visible noise. It is averaged over seeds, at most 8 above 256 dimensions, and then stands beside the exact mean of Owen-scrambled Sobol'. It only informs.")
            .sizes(SEEDS)
            .needs(Need.axes(2), Need.points(64)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    int size = context.sets().size(POINTS);
    if (size > MOST_POINTS || context.sets().fragment()) {
      return Finding.skipped(
          "The set comes only whole, and is too large for its spectrum to fit a picture.");
    }
    int s = context.dimension();
    int[] axes =
        IntStream.of(0, 2, s - 2).filter(axis -> axis + 1 < s).sorted().distinct().toArray();
    List<double[][]> sets =
        sets(context, size, IntStream.of(axes).flatMap(j -> IntStream.of(j, j + 1)).toArray());
    List<Spectra> pairs = new ArrayList<>();
    for (int k = 0; k < axes.length; k++) {
      int first = 2 * k;
      pairs.add(
          new Spectra(
              axes[k],
              context
                  .runner()
                  .map(
                      id(),
                      sets.size(),
                      r -> PowerSpectrum.of(sets.get(r), first, first + 1, LIMIT))));
    }
    String seeds = sets.size() > 1 ? ", over " + count(sets.size(), "seed") : "";
    return Finding.pass(
            format(
                "With %s%s, the power at frequencies up to %d is %s. White noise has 1, and less means less noise in smooth parts of an image.",
                count(size, "point"),
                seeds,
                LOW,
                pairs.stream().map(Spectra::lowPower).collect(Collectors.joining(", "))))
        .show(pairs.stream().map(pair -> picture(pair, size, seeds)).toList())
        .show(pairs.stream().map(pair -> radialCurve(pair, size, context.usage())).toList());
  }

  /** Returns the chosen axes of the set of each seed. */
  private static List<double[][]> sets(CheckContext context, int size, int[] axes) {
    int s = context.dimension();
    List<double[][]> sets = new ArrayList<>();
    sets.add(PointSets.project(context.sets().points(size, s), axes));
    if (SeedDraws.randomized(context)) {
      boolean cheap = context.can(Capability.CHEAP_STREAMS) && (long) size * s <= 1 << 16;
      for (long seed :
          Seeds.scattered(context.seed(), (cheap ? SEEDS.in(context) : ReplicateSets.SEEDS) - 1)) {
        sets.add(PointSets.project(SeedDraws.points(context, seed, s, size, s), axes));
      }
    }
    return sets;
  }

  private static Evidence picture(Spectra pair, int size, String seeds) {
    double[][] power = PowerSpectrum.mean(pair.bySeed).power();
    for (double[] row : power) {
      Arrays.setAll(row, j -> Math.rint(100 * row[j]) / 100);
    }
    return new Evidence.Spectrum(
        "Power spectrum of " + pair.name(),
        format(
            "%s%s. A wide dark centre means little noise on smooth images. Bright spots and lines can alias.",
            count(size, "point"), seeds),
        "frequency in dimension " + (pair.axis + 1),
        "frequency in dimension " + (pair.axis + 2),
        power);
  }

  private static Evidence radialCurve(Spectra pair, int size, Usage usage) {
    int[] radii = IntStream.rangeClosed(1, LIMIT).toArray();
    List<Evidence.Series> lines = new ArrayList<>();
    lines.add(Plots.band(ReferenceSobol.SUBJECT, Role.SUBJECT, radii, r -> pair.rings(r, r)));
    if (pair.axis + 2 <= JoeKuo.DIMENSIONS) {
      double[][] points = ReferenceSobol.sobol(size, pair.axis + 2, usage);
      // A mean over seeds stands beside a mean over scrambles.
      boolean scrambled = pair.bySeed.size() > 1 && size <= POINTS;
      PowerSpectrum sobol =
          scrambled
              ? PowerSpectrum.underOwenScramble(points, pair.axis, pair.axis + 1, LIMIT)
              : PowerSpectrum.of(points, pair.axis, pair.axis + 1, LIMIT);
      lines.add(
          Plots.band(
              scrambled ? "Owen-scrambled Sobol'" : ReferenceSobol.NAME,
              Role.REFERENCE,
              radii,
              r -> Estimate.exact(sobol.ringMean(r, r))));
    }
    lines.add(Plots.band("Random points", Role.THEORY, radii, r -> Estimate.exact(1)));
    return new Evidence.Curves(
        format("Radial power of %s at N = %,d", pair.name(), size),
        "The mean power on each ring. Lower at the left is better."
            + (pair.bySeed.size() > 1 ? " The band is the 95% interval over seeds." : ""),
        new Evidence.Axis("frequency", Evidence.Scale.LINEAR),
        new Evidence.Axis("power", Evidence.Scale.LINEAR),
        lines);
  }
}
