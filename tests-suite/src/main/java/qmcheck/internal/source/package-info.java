/**
 * The source under test: a generator whose faults are contained, its sample, and its far points.
 * The command line guards a generator with a worker JVM or a process, and the library with a
 * deadline.
 */
@NullMarked
package qmcheck.internal.source;

import org.jspecify.annotations.NullMarked;
