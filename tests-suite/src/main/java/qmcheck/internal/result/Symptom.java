package qmcheck.internal.result;

/**
 * What a check measured to be wrong. Each kind is a record that holds the numbers against which
 * causes are tested. The finding that carries it has its axes, its threshold and its witness.
 */
public interface Symptom {
  /** Returns whether it leaves no way to compare one draw with another. */
  default boolean spoilsComparisons() {
    return false;
  }
}
