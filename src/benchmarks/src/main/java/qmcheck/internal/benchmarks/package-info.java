/**
 * JMH benchmarks. {@link qmcheck.internal.benchmarks.SpeedTargets} runs them and judges the
 * results.
 */
@NullMarked
package qmcheck.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
