package qmcheck.internal.battery.trials;

/**
 * A property that a trial broke.
 *
 * @param kind what went wrong, in words that other trials with the same root share
 * @param detail what the battery said, and what is true
 */
record Violation(String kind, String detail) {}
