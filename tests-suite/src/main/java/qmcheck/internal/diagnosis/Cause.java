package qmcheck.internal.diagnosis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;

/**
 * A hypothesis that can be tested against the points. A subclass says in its constructor which
 * kinds of symptom it can explain, and gives the test for each.
 */
public abstract class Cause {
  private final String id;
  private final String title;
  private final String paragraph;
  private final String remedy;
  private final Map<Class<? extends Symptom>, Test<Symptom>> tests = new LinkedHashMap<>();

  /** Returns the cause in words, if the points bear it out. */
  @FunctionalInterface
  protected interface Test<S extends Symptom> {
    Optional<Explanation> run(S symptom, CheckContext context);
  }

  /**
   * Declares a cause.
   *
   * @param id the stable name that result.json uses
   * @param title a noun phrase, to follow "tested for"
   * @param paragraph what it means and how it is tested, for the manual
   */
  protected Cause(String id, String title, String paragraph, String remedy) {
    this.id = id;
    this.title = title;
    this.paragraph = paragraph;
    this.remedy = remedy;
  }

  protected final <S extends Symptom> void explains(Class<S> kind, Test<S> test) {
    tests.put(kind, (symptom, context) -> test.run(kind.cast(symptom), context));
  }

  /** For a kind of symptom whose measurement is already the test of this cause. */
  protected final void follows(Class<? extends Symptom> kind, String cause) {
    tests.put(kind, (symptom, context) -> Optional.of(because(cause)));
  }

  /** Words a cause as {@link Text#format} does. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  public static Explanation because(String pattern, Object... arguments) {
    return new Explanation(Text.format(pattern, arguments));
  }

  /** Returns whether the cause, once established, must also give what another check saw. */
  public boolean predicts(Observation other) {
    return false;
  }

  public final String id() {
    return id;
  }

  public final String title() {
    return title;
  }

  public final String paragraph() {
    return paragraph;
  }

  public final String remedy() {
    return remedy;
  }

  public final boolean canExplain(Class<? extends Symptom> kind) {
    return tests.containsKey(kind);
  }

  final Optional<Explanation> test(Symptom symptom, CheckContext context) {
    return Objects.requireNonNull(tests.get(symptom.getClass())).run(symptom, context);
  }
}
