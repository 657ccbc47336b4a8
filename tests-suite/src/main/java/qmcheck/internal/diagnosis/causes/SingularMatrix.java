package qmcheck.internal.diagnosis.causes;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Periods;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.diagnosis.Cause;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.KnownConstruction;
import qmcheck.internal.recognition.LinearNet;

final class SingularMatrix extends Cause {
  SingularMatrix() {
    super(
        "singular-matrix",
        "a singular generating matrix",
        "Different indices give one value, as when a direction number is even. Named if the matrix recovered from the axis has too low a rank.",
        "Make the columns of the matrix linearly independent.");
    explains(DuplicatesCheck.RepeatedValue.class, SingularMatrix::test);
  }

  private static Optional<Explanation> test(
      DuplicatesCheck.RepeatedValue repeat, CheckContext context) {
    LinearNet net = context.structure().linearNet().orElse(null);
    if (net == null
        || context
            .recognition()
            .axes()
            .get(repeat.axis())
            .filter(model -> model.departures().isEmpty())
            .isEmpty()) {
      return Optional.empty();
    }
    Explanation singular =
        because("The generating matrix of dimension %d is singular.", repeat.axis() + 1);
    // If the columns within a period are sound, the index merely wraps round.
    int m =
        TValues.digits(
            net.netBase(), Periods.least(repeat.values()).orElse(repeat.values().length));
    return (net.construction().family() == KnownConstruction.Family.SOBOL
            ? singular.withRemedy("Make every m_k odd and below 2^k, and keep all of its bits.")
            : singular)
        .when(TValues.of(net.matrices(), Math.min(m, net.reliableM()), repeat.axis()).t() > 0);
  }
}
