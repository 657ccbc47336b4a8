/** Runs the papers' experiments on the built-in generators and holds each against its paper. */
@NullMarked
package qmcheck.internal.papers;

import org.jspecify.annotations.NullMarked;
