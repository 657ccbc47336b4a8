/**
 * The interfaces through which qmcheck finds generators, integrands and checks.
 *
 * <p>A plugin is a JAR with a public class that implements {@link qmcheck.api.Generator}, {@link
 * qmcheck.api.Integrand} or {@link qmcheck.api.PointSetCheck}, has a public constructor without
 * arguments, and is named on a line of that interface's service file, such as {@code
 * META-INF/services/qmcheck.api.Generator}. It sees the JDK and this package only, so it brings the
 * libraries that it needs.
 *
 * <p>Array positions, axes and point indices count from 0 here. Reports count dimensions from 1.
 * These interfaces grow by default methods only, so a plugin keeps working in later releases.
 */
@NullMarked
package qmcheck.api;

import org.jspecify.annotations.NullMarked;
