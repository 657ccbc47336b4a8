/** Tries causes on the symptoms that checks report, and groups the symptoms under them. */
@NullMarked
package qmcheck.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
