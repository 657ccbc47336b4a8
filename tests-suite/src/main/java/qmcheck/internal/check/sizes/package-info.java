/**
 * Checks at the sizes that people use: small sets, other sizes than the sample's, and their own.
 */
@NullMarked
package qmcheck.internal.check.sizes;

import org.jspecify.annotations.NullMarked;
