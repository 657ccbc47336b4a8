package qmcheck.internal.battery.trials;

import java.util.Arrays;
import java.util.List;

/** What must hold for every generator. */
enum Property {
  THE_ROUTE_DOES_NOT_MATTER,
  LOOKING_HARDER_HIDES_NOTHING,
  SOUND_STAYS_SOUND,
  A_FAULT_IS_SEEN,
  WITNESSES_ARE_TRUE,
  WORDS_AGREE_WITH_NUMBERS;

  List<Violation> violations(Trial trial) {
    return switch (this) {
      case THE_ROUTE_DOES_NOT_MATTER -> SecondRuns.byAnotherRoute(trial);
      case LOOKING_HARDER_HIDES_NOTHING -> SecondRuns.lookingHarder(trial);
      case SOUND_STAYS_SOUND -> Verdicts.ofSound(trial);
      case A_FAULT_IS_SEEN -> Verdicts.ofFaulty(trial);
      case WITNESSES_ARE_TRUE -> new Witnesses(trial.recipe()).violations(trial.result());
      case WORDS_AGREE_WITH_NUMBERS -> Wording.violations(trial);
    };
  }

  /** Returns the violations of all properties. An exception out of the battery is one too. */
  static List<Violation> allViolations(Trial trial) {
    try {
      return Arrays.stream(values()).flatMap(one -> one.violations(trial).stream()).toList();
    } catch (RuntimeException thrown) {
      String place =
          Arrays.stream(thrown.getStackTrace())
              .map(StackTraceElement::toString)
              .filter(frame -> frame.contains("qmcheck."))
              .findFirst()
              .orElse("an unknown place");
      return List.of(new Violation("crash: at " + place, thrown.toString()));
    }
  }
}
