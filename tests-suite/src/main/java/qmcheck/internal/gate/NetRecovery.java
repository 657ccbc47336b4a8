package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Sample;

/** Reads a source's generating matrices from its points. */
public final class NetRecovery {
  private NetRecovery() {}

  /**
   * Returns the base-2 net that the source's points form.
   *
   * @throws InputException if they form none
   * @throws PluginFault if the source fails to give them
   */
  public static GateInput.Net of(
      String name, GuardedGenerator guarded, int dimension, long seed, ParallelRunner runner) {
    CheckContext context =
        new CheckContext(guarded, dimension, seed, BatterySizes.STANDARD, List.of(), runner);
    Optional<PluginFault> failure = context.firstDraw().failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
    Recognition recognition = recognize(name, context);
    Structure.Net net =
        recognition
            .net()
            .filter(found -> found.matrices().base() == 2)
            .orElseThrow(() -> GateInput.notANet(name, whyNot(recognition)));
    GateInput.Net whole =
        new GateInput.Net(name, recognition.describe(), net.matrices(), net.digits(), List.of());
    // A t-value at m needs m digits.
    long[][] known = Columns.of(whole, dimension, Math.min(whole.columns(), net.digits()));
    GeneratingMatrices matrices = GeneratingMatrices.binary(known);
    List<String> notes = new ArrayList<>();
    if (net.offset() != 0 || net.shift() != Structure.Shift.NONE) {
      notes.add(
          Text.format(
              "The gate judged and drew the net behind %s, with no shift and no point skipped.",
              name));
    }
    GateInput.Net recovered =
        new GateInput.Net(name, whole.content(), matrices, net.digits(), notes);
    return guarded
        .generatingMatrices(dimension, seed)
        .map(declared -> extended(recovered, declared))
        .orElse(recovered);
  }

  private static Recognition recognize(String name, CheckContext context) {
    try {
      Sample sample = context.sample(Recognizer.FEWEST_POINTS);
      boolean mustWalk =
          context.farPoints().obstacle().isPresent()
              && context.can(Capability.CHEAP_STREAMS)
              && !context.traits().dependsOnSize();
      if (!mustWalk) {
        return context.recognition();
      }
      try (Walk walk = new Walk(context)) {
        return Recognizer.recognize(
            sample.axes(), sample.resolution(), walk, context.runner().quiet());
      }
    } catch (CheckSkippedException reason) {
      throw new InputException(
          "The gate cannot recover matrices from " + name + ". " + reason.getMessage());
    }
  }

  private static String whyNot(Recognition recognition) {
    if (recognition.netBase() != 2) {
      return recognition.recognised()
          ? "was recognised as something else: " + recognition.describe()
          : "shows no such structure in its points";
    }
    if (recognition.structure() instanceof Structure.ScrambledNet) {
      return "has a nested scramble, which hides them. Give the net before its scramble, whose t-values are the same";
    }
    List<Integer> strays = Arrays.stream(recognition.strays()).mapToObj(axis -> axis + 1).toList();
    return "follows no matrix in " + Listing.dimensions(strays);
  }

  /** Declared matrices carry on where the points end, provided that they agree up to there. */
  private static GateInput.Net extended(GateInput.Net recovered, GeneratingMatrices declared) {
    int dimension = recovered.dimension();
    int count = recovered.columns();
    if (declared.base() != 2 || declared.dimension() != dimension || declared.columns() <= count) {
      return recovered;
    }
    List<String> notes = new ArrayList<>(recovered.notes());
    GateInput.Net stated =
        new GateInput.Net(recovered.name(), recovered.content(), declared, Long.SIZE, List.of());
    if (!ChangedRows.of(stated, recovered).changed().isEmpty()) {
      notes.add(
          recovered.name()
              + " declares other matrices than its points follow. The gate went by the points.");
      return recovered.with(notes);
    }
    if (count < Excess.MAX_M) {
      notes.add(
          Text.format(
              "The matrices that %s declares were held against its first 2^%d points, and trusted from there.",
              recovered.name(), count));
    }
    return stated.with(notes);
  }
}
