package qmcheck.internal.benchmarks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * What a benchmark method must reach: {@link #times} the speed of its {@link #baseline}, or no more
 * than so many {@link #seconds}. {@link SpeedTargets} prints it beside the result.
 */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.METHOD)
public @interface SpeedTarget {

  /** Returns the words that name the row. */
  String value();

  /** Returns a benchmark method of the same class, which is matched on equal parameters. */
  String baseline() default "";

  /** Returns how many times as fast as the baseline this must be. */
  double times() default 1;

  /** Returns the factor that extrapolates the baseline's time from a smaller problem. */
  double baselineScale() default 1;

  /** Returns the limit for one operation, where there is no baseline. */
  double seconds() default 0;
}
