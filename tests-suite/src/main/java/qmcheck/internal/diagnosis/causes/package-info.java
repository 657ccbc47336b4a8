/** The causes that the battery can establish, one class each. {@link Causes} lists them. */
@NullMarked
package qmcheck.internal.diagnosis.causes;

import org.jspecify.annotations.NullMarked;
