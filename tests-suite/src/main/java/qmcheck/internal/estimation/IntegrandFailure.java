package qmcheck.internal.estimation;

import java.util.Arrays;
import java.util.stream.Collectors;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.PluginFault;

/** The integrand failed, which ends the study. It cannot be mistaken for a generator's fault. */
final class IntegrandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The summary shows so many coordinates, and the witness all. */
  private static final int SHOWN = 4;

  private final transient Finding.Draft finding;

  private IntegrandFailure(Finding.Draft finding) {
    super(null, null, false, false);
    this.finding = finding;
  }

  /** The integrand gave NaN or an infinite value. */
  static IntegrandFailure notFinite(double value, double[] point, String origin) {
    return new IntegrandFailure(
        at("returned " + value, point, origin, "")
            .unknownCause(
                "Call it at that point. It must be finite wherever the inputs can fall."));
  }

  /** The integrand failed when it was given this point alone. */
  static IntegrandFailure at(PluginFault fault, double[] point, String origin) {
    return new IntegrandFailure(
        at(words(fault), point, origin, fault.detail())
            .unknownCause("Call it at that point, which is enough to make it fail."));
  }

  /** The integrand failed, and no one point was found to cause it. */
  static IntegrandFailure of(PluginFault fault, String when) {
    Finding.Draft draft =
        new Finding.Draft(Status.ERROR, "The integrand " + words(fault) + " (" + when + ").");
    switch (fault.kind()) {
      case BAD_OUTPUT ->
          draft.cause(
              "Its answer is not one real number for each point.",
              "Return those numbers, and nothing else. An array of points has a row for each, so"
                  + " in NumPy input j is x[:, j], and a sum over the inputs needs axis=1.");
      case HUNG -> draft.unknownCause("If it is only slow, allow it a longer timeout.");
      default ->
          draft.unknownCause("Mend the error. It may depend on state that is kept between calls.");
    }
    return new IntegrandFailure(fault.detail().isBlank() ? draft : draft.witness(fault.detail()));
  }

  Finding.Draft finding() {
    return finding;
  }

  private static Finding.Draft at(String did, double[] point, String origin, String detail) {
    return new Finding.Draft(
            Status.ERROR, "At " + show(point, SHOWN) + " the integrand " + did + ".")
        .witness((detail + "\nThis is " + origin + ": " + show(point, point.length)).strip());
  }

  private static String words(PluginFault fault) {
    return fault.getMessage().replaceFirst("\\.$", "");
  }

  /** The digits read back to the same doubles, so that the user can repeat the call. */
  private static String show(double[] point, int most) {
    return Arrays.stream(point)
        .limit(most)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(", ", "(", point.length > most ? ", …)" : ")"));
  }
}
