package qmcheck.internal.gate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.NetMatrices;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.CheckSkippedException;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.SampledSource;

/** Makes a gate input of the matrices that recognition finds in a source's points. */
public final class NetRecovery {
  private static final int MOST_POINTS = 1 << 16;
  private static final int MOST_COORDINATES = 1 << 25;

  private NetRecovery() {}

  /**
   * Returns the base-2 net that the source's points form.
   *
   * @throws InputException if they form none
   * @throws PluginFault if the source fails to give them
   */
  public static GateInput.Net of(
      String name, GuardedGenerator guarded, int dimension, long seed, ParallelRunner runner) {
    int size =
        Math.min(MOST_POINTS, Math.max(64, Integer.highestOneBit(MOST_COORDINATES / dimension)));
    SampledSource source =
        new SampledSource(guarded, dimension, seed, size, PointSetStructure::latticePeriod);
    Recognition recognition = recognize(name, source, runner);
    LinearNet net =
        recognition
            .net()
            .filter(found -> found.matrices().base() == 2)
            .orElseThrow(() -> GateInput.notANet(name, whyNot(recognition)));
    NetMatrices known = NetMatrices.of(source, net);

    int digits = known.origin() == NetMatrices.Origin.DECLARED ? Long.SIZE : net.digits();
    List<String> notes = notes(name, net, known.origin());
    GateInput whole = new GateInput.Net(name, "", known.matrices(), digits, notes);
    return new GateInput.Net(
        name, recognition.describe(), whole.matrices(dimension, known.reliableM()), digits, notes);
  }

  private static Recognition recognize(String name, SampledSource source, ParallelRunner runner) {
    Optional<PluginFault> failure = source.firstDraw().failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
    try {
      return Recognizer.recognizeFar(source, runner);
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
    if (recognition.structure().nested()) {
      return "has a nested scramble, which hides them. Give the net before its scramble, whose t-values are the same";
    }
    List<Integer> unexplainedAxes =
        Arrays.stream(recognition.unexplainedAxes()).mapToObj(axis -> axis + 1).toList();
    return "follows no matrix in " + Listing.dimensions(unexplainedAxes);
  }

  private static List<String> notes(String name, LinearNet net, NetMatrices.Origin origin) {
    List<String> notes = new ArrayList<>();
    if (net.offset() != 0 || net.hasRandomShift()) {
      notes.add(
          "The gate judged and drew the net behind "
              + name
              + ", with no shift and no point skipped.");
    }
    if (origin == NetMatrices.Origin.CONTRADICTED) {
      notes.add(
          name + " declares other matrices than its points follow. The gate went by the points.");
    } else if (origin == NetMatrices.Origin.DECLARED && net.reliableM() < Excess.MAX_M) {
      notes.add(
          Text.format(
              "The matrices that %s declares were held against its first 2^%d points, and trusted from there.",
              name, net.reliableM()));
    }
    return List.copyOf(notes);
  }
}
