package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.battery.trials.Recipe.Extra;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** The route does not matter, and looking harder hides nothing. */
final class SecondRuns {
  /** The checks whose figures come from the sample alone. */
  private static final String OF_THE_SAMPLE =
      "contract\\.range|axes\\.stratification|pairs\\.discrepancy|triples|discrepancy\\.random";

  /**
   * Sharing the false-alarm budget among 100 times as many tests raises a normal quantile at 10^−4
   * by a factor of 1.3, and one of χ² by less than this.
   */
  private static final double BUDGET_MARGIN = 1.5;

  private static final Pattern LEADING_NUMBER = Pattern.compile("^" + Numbers.NUMBER);

  private static final Pattern SIZE = Numbers.pattern("N = #");

  private SecondRuns() {}

  static List<Violation> byAnotherRoute(Trial trial) {
    Recipe recipe = trial.recipe();
    if (recipe.second() == recipe.route() || !recipe.hasFixedPoints()) {
      return List.of();
    }
    // Routes are declared from the one that gives most to the one that gives least.
    Route rich = Collections.min(List.of(recipe.route(), recipe.second()));
    Route poor = Collections.max(List.of(recipe.route(), recipe.second()));
    List<Violation> violations = new ArrayList<>();
    for (Finding less : by(poor, trial).checks()) {
      Finding more = Trial.finding(by(rich, trial), less.id()).orElseThrow();
      // A program is started for fewer seeds, and a file has one size only.
      boolean sameDraws = rich.reach == poor.reach && !less.id().startsWith("randomization.");
      boolean sameFigures =
          less.id().matches(OF_THE_SAMPLE)
              && !(poor == Route.FILE && trial.dependsOnSize())
              && sizes(more).equals(sizes(less));

      // A file that is not even in its parts is judged whole, and may so show a defect once more.
      boolean lookedHarder = less.symptomOf() != null && greatestSize(less) > greatestSize(more);
      if (less.status() != Status.SKIPPED && more.status() != Status.SKIPPED && !lookedHarder) {
        difference(more, less, sameDraws, sameFigures)
            .map(
                how ->
                    new Violation(
                        "route: " + less.id() + " " + how,
                        rich + " " + Trial.quote(more) + "\n" + poor + " " + Trial.quote(less)))
            .ifPresent(violations::add);
      }
    }
    return violations;
  }

  /** Figures that were measured at other sizes do not come from the same draws. */
  private static List<Double> sizes(Finding finding) {
    return SIZE.matcher(String.valueOf(finding.measured()))
        .results()
        .map(size -> Numbers.value(size.group(1)))
        .toList();
  }

  private static double greatestSize(Finding finding) {
    return sizes(finding).stream().max(Double::compare).orElse(Double.NaN);
  }

  private static Result by(Route route, Trial trial) {
    return route == trial.recipe().route()
        ? trial.result()
        : trial.resultOf(trial.recipe().with("route", route));
  }

  /** More points may make a finding graver, give it a cause, or settle a doubt that was stated. */
  private static Optional<String> difference(
      Finding more, Finding less, boolean sameDraws, boolean sameFigures) {
    int graver = more.status().gravity() - less.status().gravity();
    boolean doubt = less.status() == Status.WARN && less.summary().contains("cannot");
    if (graver < 0 && (sameDraws || !doubt)) {
      return Optional.of("is milder by the richer route");
    }
    if (graver > 0 && sameDraws) {
      return Optional.of("has another status");
    }
    if (graver == 0
        && more.symptomOf() == null
        && less.symptomOf() == null
        && (sameDraws || less.causeId() != null)
        && !Objects.equals(more.causeId(), less.causeId())) {
      return Optional.of("has another cause");
    }
    return graver == 0 && sameFigures && !Objects.equals(more.measured(), less.measured())
        ? Optional.of("has other figures")
        : Optional.empty();
  }

  static List<Violation> lookingHarder(Trial trial) {
    Recipe recipe = trial.recipe();
    List<Violation> violations = new ArrayList<>();
    int wider = Math.min(4 * recipe.dimension(), recipe.dimension() + 12);
    if (recipe.extras().contains(Extra.WIDER) && keepsItsAxes(recipe, wider)) {
      violations.addAll(lost(trial, "wider", BatteryDefinition.QUICK, wider));
    }
    // A longer battery asks for another size, and a file has no more to give.
    if (recipe.extras().contains(Extra.LONGER) && !trial.dependsOnSize()) {
      violations.addAll(lost(trial, "longer", BatteryDefinition.STANDARD, recipe.dimension()));
    }
    return violations;
  }

  private static boolean keepsItsAxes(Recipe recipe, int wider) {
    if (!recipe.hasFixedPoints() || wider > recipe.construction().maxDimension()) {
      return false;
    }
    Source source = Composition.of(recipe);
    double[] narrow = new double[recipe.dimension()];
    double[] wide = new double[wider];
    source.points(narrow.length, Route.SAMPLE, recipe.seed()).at(Route.SAMPLE / 3, narrow);
    source.points(wider, Route.SAMPLE, recipe.seed()).at(Route.SAMPLE / 3, wide);
    return Arrays.equals(narrow, Arrays.copyOf(wide, narrow.length));
  }

  /** Only the checks that found something run again, unless one of them no longer does. */
  private static List<Violation> lost(
      Trial trial, String how, BatteryDefinition battery, int dimension) {
    List<Finding> found =
        Finding.gravestFirst(trial.result().checks()).stream().filter(f -> !isMarginal(f)).toList();
    List<String> ids = found.stream().map(Finding::id).toList();
    List<Violation> violations = new ArrayList<>();
    for (Finding before : found) {
      Result again = trial.resultOf(new Trial.Run(trial.recipe(), battery, dimension, ids));
      if (!keeps(again, before)
          && !keeps(
              trial.resultOf(new Trial.Run(trial.recipe(), battery, dimension, trial.checks())),
              before)) {
        String after = Trial.finding(again, before.id()).map(Trial::quote).orElse("nothing");
        violations.add(
            new Violation(
                how + ": loses " + before.id(),
                Trial.quote(before) + "\n" + how + ", s = " + dimension + ": " + after));
      }
    }
    return violations;
  }

  private static boolean keeps(Result result, Finding before) {
    return Trial.suspects(result).stream()
        .filter(after -> after.status().gravity() >= before.status().gravity())
        .anyMatch(
            after ->
                after.id().equals(before.id())
                    || (before.causeId() != null && before.causeId().equals(after.causeId())));
  }

  /** Returns whether the ratio is so near a quantile that the shared budget may pass it. */
  private static boolean isMarginal(Finding finding) {
    String threshold = String.valueOf(finding.threshold());
    Matcher bound = LEADING_NUMBER.matcher(threshold);
    return threshold.contains("random")
        && bound.find()
        && Wording.ratioToRandom(finding).stream()
            .anyMatch(ratio -> ratio < BUDGET_MARGIN * Numbers.value(bound.group(1)));
  }
}
