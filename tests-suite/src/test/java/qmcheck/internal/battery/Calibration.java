package qmcheck.internal.battery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.measure.GridCounts;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/**
 * Measures the figures of docs/reference/battery.md. Its name keeps it out of the default run; that
 * page has the command.
 */
class Calibration {
  private static final int FIRST_SEED = Integer.getInteger("firstSeed", 1);
  private static final int SEEDS = Integer.getInteger("seeds", 3000);
  private static final String DEFECTS = System.getProperty("defects", ".*");
  private static final int SEEDS_PER_DEFECT = Integer.getInteger("defectSeeds", 3);

  /** Most runs are narrow, since they are quick; every generator meets every dimension. */
  private static final int[] DIMENSIONS = {8, 2, 4, 1, 8, 3, 32};

  @Test
  void falseAlarms() {
    List<Sound> randomized = Sound.all().stream().filter(Sound::randomized).toList();
    List<Generator> generators = randomized.stream().map(sound -> sound.generator().get()).toList();

    List<String> failures = new ArrayList<>();
    Map<String, Integer> warnings = new TreeMap<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Sound sound = randomized.get(seed % randomized.size());
      int dimension = DIMENSIONS[seed / randomized.size() % DIMENSIONS.length];
      Result result =
          Runs.standard(generators.get(seed % randomized.size()), dimension, seed, Runs.CAN_FAIL);
      if (result.verdict() == Verdict.FAIL) {
        failures.add(
            sound + ", s = " + dimension + ", seed " + seed + "\n" + Runs.suspects(result));
      }
      result.checks().stream()
          .filter(finding -> finding.status() == Status.WARN)
          .forEach(finding -> warnings.merge(sound + ": " + finding.id(), 1, Integer::sum));
    }
    print(
        "%d of %d runs of %d sound randomized generators failed, from seed %d",
        failures.size(), SEEDS, randomized.size(), FIRST_SEED);
    warnings.forEach((where, count) -> print("  %d warnings for %s", count, where));

    assertThat(failures).isEmpty();
  }

  @Test
  void detection() {
    List<String> missed = new ArrayList<>();
    Map<String, Integer> instances = new TreeMap<>();
    for (Defect defect : Defect.all()) {
      instances.merge(defect.check() + " " + defect.status().word(), 1, Integer::sum);
      for (int seed = 1; seed <= SEEDS_PER_DEFECT; seed++) {
        Finding finding =
            Runs.finding(
                Runs.standard(
                    defect.generator(), defect.dimension(), seed, List.of(defect.check())),
                defect.check());
        if (finding.status() != defect.status()) {
          missed.add(defect + ", seed " + seed + ": " + Runs.text(finding));
        }
      }
    }
    instances.forEach((check, count) -> print("  %d faulty generators for %s", count, check));
    print(
        "%d of %d runs missed their defect", missed.size(), Defect.all().size() * SEEDS_PER_DEFECT);

    assertThat(missed).isEmpty();
  }

  /** Holds all the findings on each faulty generator to the causes that were planted. */
  @Test
  void causes() {
    List<String> wrong = new ArrayList<>();
    Map<Integer, Integer> findings = new TreeMap<>();
    for (Defect defect : Defect.all()) {
      if (defect.name().matches(DEFECTS)) {
        Result result = Runs.quick(defect.generator(), defect.dimension(), Runs.ALL_BUT_CURVES);
        List<Finding> gravest = Finding.gravestFirst(result.checks());
        findings.merge(gravest.size(), 1, Integer::sum);
        if (gravest.size() > 1) {
          print("  %s: %s", defect, gravest.stream().map(Finding::id).toList());
        }
        if (!defect.wrongCauses(result).isEmpty()
            || (defect.status() == Status.WARN && result.verdict() == Verdict.FAIL)) {
          wrong.add(defect + "\n" + Runs.suspects(result));
        }
      }
    }
    print(
        "%d generators got a wrong cause. Generators by their number of findings: %s",
        wrong.size(), findings);
    assertThat(wrong).isEmpty();
  }

  @Test
  void soundGeneratorsInTwoHundredDimensions() {
    List<String> failures = new ArrayList<>();
    int runs = 0;
    for (Sound sound : Sound.all()) {
      Generator generator = sound.generator().get();
      if (generator.maxDimension() >= 200) {
        Result result = Runs.standard(generator, 200, 1, Runs.CAN_FAIL);
        runs++;
        if (result.verdict() == Verdict.FAIL) {
          failures.add(sound + "\n" + Runs.suspects(result));
        }
      }
    }
    print("%d of %d sound generators failed at s = 200", failures.size(), runs);

    assertThat(failures).isEmpty();
  }

  /** Prints how near each margin that has no derivation comes to sound generators and controls. */
  @Test
  void margins() {
    List<String> checks =
        List.of("pairs.coupling", "discrepancy.random", "convergence", "randomization.variance");
    Map<String, Double> greatest = new TreeMap<>();
    for (Sound sound : Sound.withoutData()) {
      Generator generator = sound.generator().get();
      for (int dimension : new int[] {2, 8}) {
        ratios(generator, dimension, checks)
            .forEach((check, ratio) -> greatest.merge(check, ratio, Math::max));
      }
    }
    Map<String, Double> hypercube = ratios(Generators.builtIn("latin-hypercube"), 8, checks);
    greatest.forEach(
        (check, ratio) ->
            print(
                "  %s: sound at most %s, Latin hypercube %s", check, ratio, hypercube.get(check)));

    assertThat(greatest.get("pairs.coupling")).isLessThan(GridCounts.BETTER_THAN_RANDOM);
    assertThat(hypercube.get("pairs.coupling")).isGreaterThan(GridCounts.BETTER_THAN_RANDOM);
  }

  private static Map<String, Double> ratios(
      Generator generator, int dimension, List<String> checks) {
    Map<String, Double> ratios = new TreeMap<>();
    for (Finding finding : Runs.standard(generator, dimension, 1, checks).checks()) {
      Matcher ratio = Pattern.compile("(\\S+) times").matcher(String.valueOf(finding.measured()));
      if (ratio.find()) {
        ratios.put(finding.id(), Double.parseDouble(ratio.group(1)));
      }
    }
    return ratios;
  }

  private static void print(String pattern, Object... arguments) {
    System.out.println(Text.format(pattern, arguments));
  }
}
