/** Adapts an unmodified class to {@code Generator} by reflection. */
@NullMarked
package qmcheck.internal.cli.adapter;

import org.jspecify.annotations.NullMarked;
