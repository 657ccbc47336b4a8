/**
 * Tools for integrating with any {@link qmcheck.api.Generator}. {@link
 * qmcheck.integration.IntegrationStudy} finds the generator for an integrand of your own. There are
 * also Brownian paths, importance samplers, and a study of how fast a known error falls.
 *
 * <pre>{@code
 * Convergence convergence =
 *     ConvergenceStudy.logSpaced(1_000, 30_000, 20).withRuns(50).run(generator, integrand, 5);
 * PowerLaw fit = convergence.fit().orElseThrow();
 * double low = fit.rate() - fit.rateMargin(0.95);
 * }</pre>
 */
@NullMarked
package qmcheck.integration;

import org.jspecify.annotations.NullMarked;
