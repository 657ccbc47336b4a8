/**
 * The work of {@code qmcheck integrate}: a user's integral by randomized replicates of several
 * generators, the total index of each input, and the advice that follows.
 */
@NullMarked
package qmcheck.internal.estimation;

import org.jspecify.annotations.NullMarked;
