/** Measures that speak to one field: Brownian paths in finance, and spectra in graphics. */
@NullMarked
package qmcheck.internal.measure.application;

import org.jspecify.annotations.NullMarked;
