package qmcheck.internal.battery.trials;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.TrialRuns;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** The runs of the battery on one recipe. Each is made when a property first asks for it. */
final class Trial {
  /** The checks that give figures and pictures and judge nothing. */
  private static final String INFORMING =
      "discrepancy\\.(curves|star)|koksma-hlawka|timing|spurious-variance|fourier-spectrum"
          + "|randomization\\.(scramble|coverage)";

  private static final Map<Extra, String> COSTLY =
      Map.of(
          Extra.LATE, "late-indices",
          Extra.THREADS, "contract\\.threads",
          Extra.SEEDS, "randomization\\..*");

  /** One run. An empty list of checks stands for the whole battery. */
  record Run(Recipe recipe, BatteryDefinition battery, int dimension, List<String> checks) {
    Result make() {
      return TrialRuns.run(recipe.route().offer(recipe), battery, dimension, recipe.seed(), checks);
    }
  }

  private final Recipe recipe;
  private final Function<Run, Result> battery;
  private final Map<Run, Result> results = new HashMap<>();

  Trial(Recipe recipe) {
    this(recipe, Run::make);
  }

  /** Takes a stand-in for the battery, with which the properties themselves are tested. */
  Trial(Recipe recipe, Function<Run, Result> battery) {
    this.recipe = recipe;
    this.battery = battery;
  }

  Recipe recipe() {
    return recipe;
  }

  Result result() {
    return resultOf(recipe);
  }

  /** Runs this trial's checks on a variant of its recipe. */
  Result resultOf(Recipe variant) {
    List<String> checks = recipe.extras().contains(Extra.WHOLE) ? List.of() : checks();
    return resultOf(new Run(variant, BatteryDefinition.QUICK, recipe.dimension(), checks));
  }

  Result resultOf(Run run) {
    return results.computeIfAbsent(run, battery);
  }

  /** Returns all checks but those left out by name, so that a new check is tried at once. */
  List<String> checks() {
    Set<Extra> wanted = new HashSet<>(recipe.extras());
    recipe.fault().ifPresent(fault -> wanted.addAll(fault.kind().extras));
    return BatteryDefinition.QUICK.checkIds().stream()
        .filter(id -> !id.matches(INFORMING))
        .filter(
            id ->
                COSTLY.entrySet().stream()
                    .noneMatch(
                        cost -> id.matches(cost.getValue()) && !wanted.contains(cost.getKey())))
        .toList();
  }

  /** Returns whether the points change with the size asked for. */
  boolean dependsOnSize() {
    return !recipe.isSequence()
        || recipe.fault().filter(fault -> fault.kind().dependsOnSize).isPresent();
  }

  /** Returns the warnings, failures and errors, symptoms included. */
  static List<Finding> suspects(Result result) {
    return result.checks().stream().filter(finding -> finding.status().gravity() > 0).toList();
  }

  static Optional<Finding> finding(Result result, String id) {
    return result.checks().stream().filter(finding -> finding.id().equals(id)).findFirst();
  }

  /** Returns all that a finding states about the points. */
  static String text(Finding finding) {
    return Stream.of(finding.summary(), finding.measured(), finding.witness(), finding.cause())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" | "));
  }

  static String quote(Finding finding) {
    return finding.status().word() + " " + finding.id() + ": " + text(finding);
  }
}
