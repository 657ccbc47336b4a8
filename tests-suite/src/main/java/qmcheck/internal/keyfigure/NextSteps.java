package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ErrorBars;
import qmcheck.internal.check.SeedDraws;
import qmcheck.internal.check.sizes.ChosenSizeCheck;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;

/** Says what a user should do with the generator, from what the run found. */
public final class NextSteps {
  /** Points that are worth fewer than so many random ones each are hardly worth the trouble. */
  private static final double LEAST_GAIN = 3;

  private NextSteps() {}

  /** Returns a few sentences, the most pressing first, and last those that checks offered. */
  public static List<String> of(
      CheckContext context, List<Finding> findings, List<KeyFigure> figures, List<String> offered) {
    Optional<Finding> gravest =
        Finding.gravestFirst(findings).stream().filter(Finding::counts).findFirst();
    Optional<Finding> failure = gravest.filter(finding -> finding.status() != Status.WARN);
    if (failure.isPresent()) {
      return List.of(
          "Do not use it as it is. "
              + Objects.requireNonNullElse(
                  failure.get().remedy(), "Start from the witness of the first finding."));
    }
    if (figures.isEmpty()) {
      return List.of();
    }
    List<String> steps = new ArrayList<>();
    gravest
        .map(
            warning ->
                Objects.requireNonNullElse(
                    warning.remedy(),
                    "See whether the warning touches the dimensions and sizes that you use."))
        .ifPresent(steps::add);
    weak(figures).ifPresent(steps::add);
    if (steps.isEmpty()) {
      steps.add(use(context, findings));
    }
    size(context).ifPresent(steps::add);
    errorBars(context, findings).ifPresent(steps::add);
    steps.addAll(offered);
    return steps;
  }

  private static String use(CheckContext context, List<Finding> findings) {
    String tested =
        context.usage().axes().isEmpty()
            ? count(context.dimension(), "dimension")
            : Text.dimensions(context.allAxes());
    String size =
        judgedSize(context, findings)
            .map(points -> "with " + count(points, "point") + " ")
            .orElse("");
    return context.dimension() < context.profile().maxDimension()
        ? format("Use it %sin up to %s; for more, run the battery in those.", size, tested)
        : format("Use it %sin %s.", size, tested);
  }

  /** Returns the user's own size, unless the source had no such set to judge. */
  private static Optional<Integer> judgedSize(CheckContext context, List<Finding> findings) {
    boolean unjudged =
        findings.stream()
            .anyMatch(
                f ->
                    f.id().equals(ChosenSizeCheck.ID)
                        && f.status() == Status.SKIPPED
                        && !f.notApplicable());
    return context.usage().points().stream().boxed().filter(size -> !unjudged).findFirst();
  }

  /** A sound construction can still gain nothing at a given size, as a net in a large base does. */
  private static Optional<String> weak(List<KeyFigure> figures) {
    return Figure.EQUIVALENT_POINTS
        .in(figures)
        .flatMap(
            figure -> {
              double size = Objects.requireNonNull(figure.random());
              return figure.value() < LEAST_GAIN * size
                  ? Optional.of(
                      format(
                          "With %s it gains little or nothing on random ones, so take far more or another construction.",
                          count((long) size, "point")))
                  : Optional.empty();
            });
  }

  private static Optional<String> size(CheckContext context) {
    if (context.sets().kind() == AvailableSizes.Kind.FIXED) {
      return Optional.of(format("Take all %s together.", count(context.sample().size(), "point")));
    }
    return context
        .ifFound(Recognition.class)
        .map(found -> found.structure().sizeBase())
        .filter(base -> base > 0)
        .flatMap(base -> power(base, context.usage().points(), context.limit()));
  }

  /** Names the powers of the base on either side of the user's size, unless that is one. */
  private static Optional<String> power(int base, OptionalInt chosen, long limit) {
    if (chosen.isEmpty() || chosen.getAsInt() < base) {
      return Optional.of(format("Take a power of %d as the number of points.", base));
    }
    int size = chosen.getAsInt();
    long below = TValues.size(base, TValues.digits(base, size));
    return below == size
        ? Optional.empty()
        : Optional.of(
            format(
                "It is balanced at powers of %d, and %,d is none: take %,d%s points if you can.",
                base, size, below, below * base > limit ? "" : format(" or %,d", below * base)));
  }

  private static Optional<String> errorBars(CheckContext context, List<Finding> findings) {
    if (ErrorBars.areSound(findings)) {
      return Optional.of("For error bars, repeat with 8 to 32 seeds.");
    }
    return context.can(Capability.GENERATION)
            && context.traits().repeatable()
            && !SeedDraws.randomized(context)
        ? Optional.of("Randomize it if you need error bars: no seed changes its points.")
        : Optional.empty();
  }
}
