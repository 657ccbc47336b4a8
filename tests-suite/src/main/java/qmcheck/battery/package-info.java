/**
 * Runs a battery or the gate from Java, as {@code qmcheck run} and {@code qmcheck gate} do.
 *
 * <pre>{@code
 * Outcome outcome = Battery.quick().inDimension(8).run(generator);
 * outcome.findings().forEach(System.out::println);
 * }</pre>
 *
 * <p>Code under test runs in the caller's JVM, on a thread with a deadline. A thread cannot be
 * killed, so one that ignores its interrupt runs on, and after three hangs the code is not called
 * again. Only the command line contains a call of {@code System.exit}.
 */
@NullMarked
package qmcheck.battery;

import org.jspecify.annotations.NullMarked;
