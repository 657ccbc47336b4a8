package qmcheck.internal.diagnosis;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.Observation;
import qmcheck.internal.source.GuardedGenerator;

/**
 * A cause as it shows in one generator.
 *
 * @param remedy one that fits better than the cause's usual remedy
 * @param summary a plainer first sentence than the symptom's
 * @param spoilt the axes that the cause spoils, besides those on which the symptom shows
 * @param covers the further findings that the cause accounts for
 * @param undone the source without the cause. The explanation then holds only if the symptom
 *     vanishes there, and it covers just the symptoms that do
 */
public record Explanation(
    String cause,
    @Nullable String remedy,
    @Nullable String summary,
    int[] spoilt,
    Predicate<Observation> covers,
    @Nullable GuardedGenerator undone) {
  Explanation(String cause) {
    this(cause, null, null, new int[0], other -> false, null);
  }

  public Explanation withRemedy(String text) {
    return new Explanation(cause, text, summary, spoilt, covers, undone);
  }

  public Explanation withSummary(String text) {
    return new Explanation(cause, remedy, text, spoilt, covers, undone);
  }

  public Explanation spoiling(int[] axes) {
    return new Explanation(cause, remedy, summary, axes, covers, undone);
  }

  public Explanation covering(Predicate<Observation> others) {
    return new Explanation(cause, remedy, summary, spoilt, others, undone);
  }

  public Explanation undoneIn(GuardedGenerator source) {
    return new Explanation(cause, remedy, summary, spoilt, covers, source);
  }

  public Optional<Explanation> when(boolean holds) {
    return holds ? Optional.of(this) : Optional.empty();
  }
}
