package qmcheck.internal.battery;

import java.util.List;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.Declaration;

/** What each finding of {@code integrate} means. */
final class IntegrateDeclarations {
  /** Each generator has a finding of its own, with its name after this id and a dot. */
  static final String ESTIMATE = "estimate";

  private IntegrateDeclarations() {}

  static List<Declaration> all() {
    return List.of(
        Declaration.of(
                "integrand",
                "The integrand",
                Aspect.INTEGRATE,
                "The integrand must give a finite number at every point, and have a variance that a sample can show.")
            .fails("It throws, hangs, exits, or gives a value that is not finite.")
            .warns(
                "It is constant on qmcheck's own sample, it gives other values for the same points, or a few large values outweigh the rest.")
            .cannotSee("Large values in a region where no point fell.")
            .mend(
                "Start from the point in the witness. For a rare event, take more points or sample by importance.")
            .build(),
        Declaration.of(
                "integral",
                "The stated integral",
                Aspect.INTEGRATE,
                "The value given for the integral should agree with the estimate of qmcheck's own points.")
            .fails("They differ by more than random points could, and do so again on fresh seeds.")
            .cannotSee("An error that is smaller than that of as many random points.")
            .mend("Check the stated value, the dimension, and whether the inputs should be normal.")
            .build(),
        Declaration.of(
                ESTIMATE,
                "The estimate of a generator",
                Aspect.INTEGRATE,
                "Each generator's estimate should agree with that of qmcheck's own points, and have an interval that can be trusted. The finding's id ends in the generator's name.")
            .fails("It is further off than random points could be, and is so again on fresh seeds.")
            .warns(
                "Its interval is too narrow for the difference, its replicates are equal or very skewed, or a coordinate is exactly 1.")
            .cannotSee("A defect of the generator that this integrand does not feel.")
            .mend(
                "Take more points and replicates, or let qmcheck run look for the cause in the generator.")
            .build());
  }
}
