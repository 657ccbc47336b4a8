package qmcheck.internal.diagnosis.causes;

import qmcheck.internal.check.contract.FillCheck;
import qmcheck.internal.check.contract.RangeCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.source.GuardedStream;

final class UnwrittenBuffer extends Cause {
  UnwrittenBuffer() {
    super(
        "unwritten-buffer",
        "an unwritten buffer",
        "The generator leaves a part of the caller's array as it was. Named if the marker that the array held before the call is still there.",
        "Assign every element on every call, and keep the state in the stream.");
    explains(
        RangeCheck.OutOfRange.class,
        (bad, context) ->
            because(
                    "The buffer is not fully written: an element is left alone, or computed from what it held.")
                .when(GuardedStream.unwritten(bad.first().value())));
    explains(
        FillCheck.WrongBlock.class,
        (block, context) ->
            because("Fill leaves part of the block unwritten.")
                .when(GuardedStream.unwritten(block.first().value())));
  }
}
