/** The scan of a point set's pairs and triples of axes, with its ranking, witnesses and plots. */
@NullMarked
package qmcheck.internal.projection;

import org.jspecify.annotations.NullMarked;
