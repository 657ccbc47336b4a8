/** Relations among four or more axes, which no pair or triple shows. */
@NullMarked
package qmcheck.internal.check.relations;

import org.jspecify.annotations.NullMarked;
