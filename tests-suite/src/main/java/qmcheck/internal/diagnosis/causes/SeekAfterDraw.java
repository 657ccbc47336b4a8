package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.contract.SeekCheck;
import qmcheck.internal.diagnosis.Cause;

final class SeekAfterDraw extends Cause {
  SeekAfterDraw() {
    super(
        "seek-after-draw",
        "a seek that depends on earlier draws",
        "Seek keeps a part of the state from the points drawn before. Named if the same seek is right on a fresh stream.",
        SeekCheck.CONTRACT);
    explains(
        SeekCheck.WrongSeek.class,
        (seek, context) ->
            because(
                    "The same seek is right on a fresh stream, so it depends on what the stream did before.")
                .when(rightWhenFresh(seek.missed(), context)));
  }

  private static boolean rightWhenFresh(SeekCheck.Trial missed, CheckContext context) {
    return missed.from() > 0
        && SeekCheck.Trial.of(context, 0, missed.target(), missed.points().length)
            .landsAt(context.sample(), missed.target());
  }
}
