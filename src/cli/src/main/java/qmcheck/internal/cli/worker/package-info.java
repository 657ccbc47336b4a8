/**
 * Runs plugin code in another JVM, behind a deadline, while the battery stays in this one.
 *
 * <p>The two talk over a Unix domain socket, which no use of the standard streams can disturb. A
 * request is an {@code Operation} with its arguments, and each answer opens with a {@code
 * ReplyKind}. A request names its {@code Target} in full, so a fresh worker needs no history.
 */
@NullMarked
package qmcheck.internal.cli.worker;

import org.jspecify.annotations.NullMarked;
