/** Limits and claims that are stated in words, by an option or by a server. */
@NullMarked
package qmcheck.internal.cli.declared;

import org.jspecify.annotations.NullMarked;
