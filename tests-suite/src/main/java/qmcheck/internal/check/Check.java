package qmcheck.internal.check;

import java.util.Comparator;
import qmcheck.internal.result.Finding;

/**
 * Measures a generator and reports a symptom, or none. It names no cause. It lets a {@link
 * qmcheck.internal.source.PluginFault} or a {@link qmcheck.internal.source.CheckSkippedException}
 * pass, and {@link Observation} turns that into an error or a skip.
 */
public interface Check {
  /** The order in which checks run and findings lead, however they were listed. */
  Comparator<Check> PRECEDENCE =
      Comparator.comparing((Check check) -> check.declaration().aspect()).thenComparing(Check::id);

  Declaration declaration();

  /** Measures a source that has what the declaration needs. */
  Finding.Draft run(CheckContext context);

  default String id() {
    return declaration().id();
  }

  default String title() {
    return declaration().title();
  }

  default boolean canFail() {
    return declaration().canFail();
  }

  /** Announces heavy work before any check runs, so that its kernels are compiled meanwhile. */
  default void expect(BatterySizes sizes, int dimension) {}

  /** Announces its seeds to {@link SeedDraws#expect}, once the source has proved repeatable. */
  default void expectSeeds(CheckContext context) {}
}
