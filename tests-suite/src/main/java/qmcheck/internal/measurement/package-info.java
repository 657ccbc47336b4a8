/** Measures a source on request: picks the route that it allows, and refuses what is too dear. */
@NullMarked
package qmcheck.internal.measurement;

import org.jspecify.annotations.NullMarked;
