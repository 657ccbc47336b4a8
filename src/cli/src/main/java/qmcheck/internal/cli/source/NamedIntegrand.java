package qmcheck.internal.cli.source;

import java.time.Duration;
import qmcheck.internal.source.GuardedIntegrand;

/**
 * A resolved INTEGRAND. The {@link Sources} that made it closes it.
 *
 * @param builtIn whether it is one of qmcheck's own, which are all defined on the unit cube
 * @param timeout how long one call may take
 */
public record NamedIntegrand(
    String name, String description, GuardedIntegrand guarded, boolean builtIn, Duration timeout) {}
