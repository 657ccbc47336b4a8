package qmcheck.internal.parallel;

/** Hears how far a long computation has come. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  /** Reports that {@code done} of the {@code total} units of the named stage are finished. */
  void update(String stage, long done, long total);
}
