package qmcheck.internal.diagnosis;

/**
 * A mistake in how points are used. It changes all of them at once, and whatever was recognised in
 * them may be false. So it is tried before the other causes, on the first symptom that it knows,
 * and those are then tested on the source in which it is undone.
 */
public abstract class UsageCause extends Cause {
  private final String undoing;

  /** {@code undoing} says in a clause that it is undone: "once the sign is changed". */
  protected UsageCause(String id, String title, String undoing, String paragraph, String remedy) {
    super(id, title, paragraph, remedy);
    this.undoing = undoing;
  }

  final String undoing() {
    return undoing;
  }
}
