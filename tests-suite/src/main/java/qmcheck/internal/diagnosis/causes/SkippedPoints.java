package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.claims.NetClaim;
import qmcheck.internal.check.structure.StartCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.LinearNet;

final class SkippedPoints extends Cause {
  SkippedPoints() {
    super(
        "skipped-points",
        "skipped points",
        "The first points of the construction are left out, most often to avoid the origin. Named if all axes fit the construction from one later index. For a refuted claim, the matrices must have the t that is claimed.",
        "Start at index 0. To keep clear of the origin, randomize the points instead. The other structural checks judged the realigned points.");
    explains(
        StartCheck.LateStart.class,
        (late, context) ->
            Optional.of(
                because(
                        "The generator starts at index %,d%s. %s",
                        late.structure().offset(), late.modulo(), late.harm())
                    .withRemedy(late.isBlock() ? forBlock(late.balanced()) : remedy())));
    explains(
        NetClaim.Refuted.class,
        (refuted, context) ->
            because("The matrices have that t, but the generator skips their first points.")
                .withRemedy("Start at index 0, or withdraw the claim.")
                .when(holdsFromZero(refuted, context)));
  }

  /** Workers are given such starts on purpose, and from index 0 all would have the same points. */
  private static String forBlock(long size) {
    return format(
        "Take at most %,d points from this start. For more, start at a multiple of a larger block. Workers need blocks of their own, or each a randomization of its own.",
        size);
  }

  private static boolean holdsFromZero(NetClaim.Refuted refuted, CheckContext context) {
    LinearNet net = context.recognition().net().orElse(null);
    return net != null
        && net.offset() > 0
        && net.netBase() == refuted.claim().base()
        && refuted.m() <= net.reliableM()
        && TValues.of(
                    net.matrices(),
                    refuted.m(),
                    context.allAxes(),
                    NetClaim.SECONDS.in(context),
                    context.runner())
                .t()
            <= refuted.claim().t();
  }
}
