package qmcheck.internal.check;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import qmcheck.api.Assessment;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.PluginFault;

/**
 * A third party's check, which runs beside the fixed battery.
 *
 * @param name the id that the plugin gives
 * @param description the title that the plugin gives
 * @param size with {@code assess}, the methods of {@link PointSetCheck}. They fail with a {@link
 *     PluginFault}
 */
public record PluginCheck(
    String name, String description, IntUnaryOperator size, Function<double[][], Assessment> assess)
    implements Check {
  public static final String GROUP = "plugin";

  @Override
  public Declaration declaration() {
    return Declaration.of(
            GROUP + "." + name,
            description + " (a plugin, not part of the battery)",
            Aspect.PLUGINS,
            description)
        .fails("The plugin says so.")
        .build();
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    int wanted = ask(() -> size.applyAsInt(context.dimension()));
    if (wanted < 1) {
      return Finding.skipped(Text.format("The plugin's check asked for %,d points.", wanted));
    }
    double[][] points = context.sets().points(context.sets().size(wanted), context.dimension());
    return finding(ask(() -> assess.apply(points)));
  }

  /** A fault of the check skips it, since it says nothing about the generator. */
  private static <T> T ask(Supplier<T> call) {
    try {
      return call.get();
    } catch (PluginFault fault) {
      throw new CheckSkippedException(
          ("The plugin's check " + fault.getMessage() + ". " + fault.detail()).strip());
    }
  }

  private static Finding.Draft finding(Assessment assessment) {
    Finding.Draft draft =
        new Finding.Draft(Status.valueOf(assessment.level().name()), assessment.summary());
    if (!assessment.measured().isEmpty()) {
      draft.measured(assessment.measured(), assessment.threshold());
    }
    if (!assessment.witness().isEmpty()) {
      draft.witness(assessment.witness());
    }
    return assessment.cause().isEmpty()
        ? draft
        : draft.cause(assessment.cause(), assessment.remedy());
  }
}
