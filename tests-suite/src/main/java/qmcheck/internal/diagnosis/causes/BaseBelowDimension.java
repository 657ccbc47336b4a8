package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import org.apache.commons.math3.primes.Primes;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.axes.AxisCopy;
import qmcheck.internal.check.structure.CoprimeBasesCheck;
import qmcheck.internal.diagnosis.Cause;

final class BaseBelowDimension extends Cause {
  BaseBelowDimension() {
    super(
        "base-below-dimension",
        "a Faure base below the dimension",
        "Faure's sequence in base b has only b different axes. Named if the base recovered is less than the dimension. The copied axis is then listed under this finding.",
        "Use a prime base that is at least the dimension.");
    explains(
        CoprimeBasesCheck.RepeatedMatrices.class,
        (faure, context) ->
            Optional.of(
                because(
                        "Modulo %d, Pascal's matrix has only %d different powers, and each axis needs its own.",
                        faure.base(), faure.base())
                    .withRemedy(
                        format(
                            "Use a prime base that is at least the dimension, here %d.",
                            Primes.nextPrime(context.dimension())))));
  }

  @Override
  public boolean predicts(Observation other) {
    return other.shows(AxisCopy.class);
  }
}
