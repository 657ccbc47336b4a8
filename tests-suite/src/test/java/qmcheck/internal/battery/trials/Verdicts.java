package qmcheck.internal.battery.trials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import qmcheck.internal.battery.trials.FaultKind.Due;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** Sound stays sound, and a fault is seen and gets its own cause or none. */
final class Verdicts {
  private Verdicts() {}

  static List<Violation> ofSound(Trial trial) {
    if (trial.recipe().fault().isPresent()) {
      return List.of();
    }
    List<Violation> violations = new ArrayList<>();
    Set<String> causes = causesOfParts(trial.recipe());
    causes.add(trial.recipe().construction().inherentCause);
    for (Finding finding : Finding.gravestFirst(trial.result().checks())) {
      if (fails(finding)) {
        violations.add(new Violation("sound: fails " + finding.id(), Trial.quote(finding)));
      } else if (finding.causeId() != null
          && !causes.contains(finding.causeId())
          && !isPeriodOfTheWord(finding, trial)) {
        violations.add(
            new Violation("sound: blamed on " + finding.causeId(), Trial.quote(finding)));
      }
    }
    return violations;
  }

  static List<Violation> ofFaulty(Trial trial) {
    List<Violation> violations = new ArrayList<>();
    trial
        .recipe()
        .fault()
        .ifPresent(
            fault -> {
              fault
                  .kind()
                  .due(trial.recipe(), fault)
                  .flatMap(due -> wrongStatus(trial, fault.kind(), due))
                  .ifPresent(violations::add);
              violations.addAll(wrongCauses(trial, fault.kind()));
            });
    return violations;
  }

  /** What the generator gets without its fault does not count as seeing the fault. */
  private static Optional<Violation> wrongStatus(Trial trial, FaultKind kind, Due due) {
    List<Finding> suspects = Trial.suspects(trial.result());
    if (due != Due.WARN && suspects.stream().anyMatch(Verdicts::fails)) {
      return Optional.empty();
    }
    List<Finding> seen =
        suspects.stream()
            .filter(finding -> names(finding, kind.causes, trial) || isNew(finding, trial))
            .sorted(Comparator.comparingInt(finding -> -finding.status().gravity()))
            .toList();
    if (seen.isEmpty()) {
      return Optional.of(new Violation("unseen: " + kind, trial.result().headline()));
    }
    Finding gravest = seen.get(0);
    if (due == Due.FAIL || fails(gravest)) {
      String how = due == Due.FAIL ? "too mild: " : "too grave: ";
      return Optional.of(new Violation(how + kind, Trial.quote(gravest)));
    }
    return Optional.empty();
  }

  private static boolean names(Finding finding, Set<String> causes, Trial trial) {
    return causes.contains(finding.causeId())
        && !trial.recipe().construction().inherentCause.equals(finding.causeId());
  }

  private static boolean isNew(Finding finding, Trial trial) {
    return Trial.finding(withoutFault(trial), finding.id())
        .filter(before -> before.status().gravity() >= finding.status().gravity())
        .isEmpty();
  }

  private static List<Violation> wrongCauses(Trial trial, FaultKind kind) {
    Set<String> causes = causesOfParts(trial.recipe());
    causes.addAll(kind.causes);

    if (kind.mergesValues && trial.recipe().dimension() == 1) {
      // With no other axis, whole points repeat.
      causes.add("repeated-points");
    }
    if (spoilsHalfOfAPair(trial.recipe())) {
      causes.add("independent-axes");
    }
    if (kind.dependsOnSize) {
      causes.add("size-dependent");
    }
    return Trial.suspects(trial.result()).stream()
        .filter(finding -> finding.causeId() != null && !causes.contains(finding.causeId()))
        .filter(finding -> !isInherent(finding, trial) && !isPeriodOfTheWord(finding, trial))
        .map(
            finding ->
                new Violation(
                    "wrong cause: " + finding.causeId() + " for " + blamed(finding, trial, kind),
                    Trial.quote(finding)))
        .toList();
  }

  /** In a padded group of two, the other axis is then left with no partner. */
  private static boolean spoilsHalfOfAPair(Recipe recipe) {
    Recipe.Fault fault = recipe.fault().orElseThrow();
    int first = fault.axis() / recipe.group() * recipe.group();
    return !recipe.isUnpadded()
        && fault.kind().causes.contains("copied-axis")
        && Math.min(recipe.group(), recipe.dimension() - first) == 2;
  }

  /** Groups a cause that is given without the fault too under the sound parts. */
  private static String blamed(Finding finding, Trial trial, FaultKind kind) {
    return Trial.finding(withoutFault(trial), finding.id())
        .filter(before -> Objects.equals(before.causeId(), finding.causeId()))
        .map(before -> "sound parts")
        .orElse(kind.name);
  }

  /** A construction's own weakness is a true cause only of what shows without the fault too. */
  private static boolean isInherent(Finding finding, Trial trial) {
    return trial.recipe().construction().inherentCause.equals(finding.causeId())
        && !isNew(finding, trial);
  }

  /** A short word does repeat at late indices. */
  private static boolean isPeriodOfTheWord(Finding finding, Trial trial) {
    return trial.recipe().word() != Recipe.Word.DOUBLE
        && "short-period".equals(finding.causeId())
        && Trial.text(finding).matches(".*has period 2\\^(2[4-9]|3\\d) .*");
  }

  private static Result withoutFault(Trial trial) {
    return trial.resultOf(trial.recipe().fault().orElseThrow().kind().undo.apply(trial.recipe()));
  }

  /** Returns the causes that the sound parts of a recipe make true. */
  private static Set<String> causesOfParts(Recipe recipe) {
    Set<String> causes = new HashSet<>();
    if (recipe.word() != Recipe.Word.DOUBLE) {
      causes.add("few-bits");
    }
    if (recipe.word() == Recipe.Word.BITS_24 || recipe.word() == Recipe.Word.FLOAT) {
      causes.add("single-precision");
    }

    if (recipe.construction() == Construction.HALTON
        && recipe.scramble() == Recipe.Scramble.LINEAR_MATRIX_SCRAMBLE) {
      // The scramble draws a multiplier for each axis, and may draw poor ones.
      causes.add("poor-multipliers");
    }
    if (recipe.start() > 0) {
      causes.add("skipped-points");
    }
    if (!recipe.isSequence()) {
      causes.add("size-dependent");
    }
    if (!recipe.isUnpadded()) {
      causes.add(
          recipe.padding() == Recipe.Padding.RANDOM ? "independent-values" : "padded-groups");
    }
    return causes;
  }

  private static boolean fails(Finding finding) {
    return finding.status().gravity() >= Status.FAIL.gravity();
  }
}
