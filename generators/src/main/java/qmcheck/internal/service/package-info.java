/** Finds qmcheck's own implementations of a service among those on the class path. */
@NullMarked
package qmcheck.internal.service;

import org.jspecify.annotations.NullMarked;
