package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.recognition.MatrixComparison;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/**
 * The dimensions in which a candidate gives other points than its baseline.
 *
 * @param changed those that both have, counted from 1
 */
public record ChangedRows(GateInput candidate, GateInput baseline, List<Integer> changed) {

  public static ChangedRows of(GateInput candidate, GateInput baseline) {
    int shared = Math.min(candidate.dimension(), baseline.dimension());
    IntPredicate differs;
    if (candidate instanceof GateInput.Table ours && baseline instanceof GateInput.Table theirs) {
      differs = d -> d > 1 && !ours.table().row(d).sameNumbers(theirs.table().row(d));
    } else {
      int count = Math.min(Excess.MAX_M, Math.min(candidate.columns(), baseline.columns()));
      int digits = Math.min(Excess.MAX_M, Math.min(candidate.digits(), baseline.digits()));
      MatrixComparison comparison =
          new MatrixComparison(
              candidate.matrices(shared, count), baseline.matrices(shared, count), count, digits);
      differs = d -> comparison.differs(d - 1);
    }
    return new ChangedRows(
        candidate, baseline, IntStream.rangeClosed(1, shared).filter(differs).boxed().toList());
  }

  /** Returns the axes, counted from 0, that the baseline has as they are. */
  public BitSet unchanged() {
    BitSet axes = new BitSet();
    axes.set(0, candidate.dimension() - added());
    changed.forEach(d -> axes.clear(d - 1));
    return axes;
  }

  /**
   * Returns whether the candidate is the baseline's file cut short: it lacks the last rows, and
   * most of those that it has are the baseline's. Dimension 1 is the same in every table.
   */
  public boolean cutShort() {
    return candidate.stated()
        && baseline.stated()
        && lacking() > 0
        && 2 * changed.size() < candidate.dimension() - 1;
  }

  /** Says which dimensions a candidate that was cut short has lost. */
  public String loss() {
    return Text.format(
        "The table is cut short: it ends at dimension %,d, and %s goes on to %,d.",
        candidate.dimension(), baseline.name(), baseline.dimension());
  }

  /** Returns notes for those who use the baseline today, if their points will move or vanish. */
  List<String> warnings() {
    List<String> notes = new ArrayList<>();
    if (!changed.isEmpty()) {
      notes.add(
          Text.format(
              "Points change in %s, so every result computed in %,d or more dimensions changes.",
              Listing.dimensions(changed), changed.get(0)));
    }
    if (lacking() > 0 && !cutShort()) {
      notes.add(
          Text.format(
              "The candidate ends at dimension %,d, and the baseline goes on to %,d.",
              candidate.dimension(), baseline.dimension()));
    }
    return notes;
  }

  Finding.Draft draft() {
    int shared = candidate.dimension() - added();
    String noun = tables() ? "row" : "dimension";
    String summary =
        changed.isEmpty()
            ? Text.format(
                "The first %s the same as in the baseline.",
                shared == 1 ? "dimension is" : Text.format("%,d dimensions are", shared))
            : Text.format(
                "%s from the baseline: %s. A changed %s changes every user's points.",
                Text.count(changed.size(), noun) + (changed.size() == 1 ? " differs" : " differ"),
                Listing.dimensions(changed),
                noun);
    if (added() > 0) {
      summary += Text.format(" The candidate adds %s.", Text.count(added(), "dimension"));
    }
    if (lacking() > 0 && !cutShort()) {
      summary += Text.format(" The baseline has %,d more, which were not compared.", lacking());
    }
    Finding.Draft draft =
        (cutShort() ? cutShortFinding(summary) : Finding.pass(summary))
            .figure("changed", changed.size())
            .figure("added", added())
            .figure("lacking", lacking());
    if (!changed.isEmpty()
        && candidate instanceof GateInput.Table ours
        && baseline instanceof GateInput.Table theirs) {
      draft.show(table(ours, theirs));
    }
    return draft;
  }

  private Finding.Draft cutShortFinding(String comparison) {
    return Finding.fail(loss() + " " + comparison)
        .cause(
            Text.format(
                "The baseline's last %s lost, so a program that uses more than %,d breaks.",
                lacking() == 1 ? "dimension was" : Text.format("%,d dimensions were", lacking()),
                candidate.dimension()),
            Text.format(
                "Restore the missing rows. If fewer are meant, say so with --dim %d, or with"
                    + " inDimension from Java.",
                candidate.dimension()));
  }

  private Evidence.Table table(GateInput.Table ours, GateInput.Table theirs) {
    return Listing.of(
        "Changed rows",
        "Rows are written d s a m_1 … m_s.",
        List.of("Line", "Baseline", "Candidate"),
        changed,
        d ->
            List.of(
                Integer.toString(ours.table().lineOfChange(theirs.table().row(d))),
                theirs.table().row(d).toString(),
                ours.table().row(d).toString()));
  }

  private boolean tables() {
    return candidate instanceof GateInput.Table && baseline instanceof GateInput.Table;
  }

  private int added() {
    return Math.max(0, candidate.dimension() - baseline.dimension());
  }

  private int lacking() {
    return Math.max(0, baseline.dimension() - candidate.dimension());
  }
}
