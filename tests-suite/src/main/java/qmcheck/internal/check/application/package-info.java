/** Checks that inform one field, finance or graphics, and never change a verdict. */
@NullMarked
package qmcheck.internal.check.application;

import org.jspecify.annotations.NullMarked;
