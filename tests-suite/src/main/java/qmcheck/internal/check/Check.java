package qmcheck.internal.check;

import qmcheck.internal.result.Finding;
import qmcheck.internal.source.CheckSkippedException;

/**
 * Turns measures of a generator into a finding. A check lets a {@link
 * qmcheck.internal.source.PluginFault} or an {@link CheckSkippedException} pass, and the battery
 * reports it as an error or a skip.
 */
public interface Check {

  /** Returns the stable name that {@code --only} and result.json use. */
  String id();

  /** Returns what the check looks at, in a few words. */
  String title();

  /** Returns whether the check may fail a generator. One that may not can only warn or inform. */
  default boolean canFail() {
    return false;
  }

  Finding.Draft run(CheckContext context);

  /** Announces heavy work before any check runs, so that its kernels are compiled meanwhile. */
  default void expect(BatterySizes sizes, int dimension) {}
}
