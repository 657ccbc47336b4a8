package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.check.contract.ThreadsCheck;
import qmcheck.internal.diagnosis.Cause;

final class SharedState extends Cause {
  SharedState() {
    super(
        "shared-state",
        "state that streams share",
        "The position or the randomization is kept in a static or global variable. Named if opening a second stream changes the first, on one thread.",
        "Give each stream its own state.");
    String cause = "The streams share state: one changes when another is opened or drawn from.";
    follows(RepeatabilityCheck.Disturbed.class, cause);
    explains(
        ThreadsCheck.ThreadsInterfere.class,
        (symptom, context) ->
            because(cause).when(RepeatabilityCheck.interleaved(context).isPresent()));
  }
}
