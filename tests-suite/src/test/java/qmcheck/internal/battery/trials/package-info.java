/**
 * Generated trials. A {@link Recipe} composes a generator from sound parts and at most one planted
 * fault, a {@link Trial} runs the battery on it, each {@link Property} holds the results to a rule
 * that needs no expected value, and the {@link Shrinker} makes a failing recipe small.
 */
@NullMarked
package qmcheck.internal.battery.trials;

import org.jspecify.annotations.NullMarked;
