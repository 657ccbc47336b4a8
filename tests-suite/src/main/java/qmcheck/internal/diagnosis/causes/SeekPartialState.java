package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.contract.SeekCheck;
import qmcheck.internal.diagnosis.Cause;

final class SeekPartialState extends Cause {
  SeekPartialState() {
    super(
        "seek-partial-state",
        "a seek that restores part of the state",
        "Seek sets the current point, and not the counter from which the next ones follow. Named if the point sought is right, and those after it are not.",
        "Compute the whole state from the index.");
    explains(
        SeekCheck.WrongSeek.class,
        (seek, context) ->
            because(
                    "The point sought is right and those after it are not, so seek restores only part of the state.")
                .when(seek.first().index() > seek.missed().target()));
  }
}
