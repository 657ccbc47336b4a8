package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.List;
import qmcheck.api.Generator;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/**
 * A faulty generator, with the finding that must name its fault.
 *
 * @param words what that finding must say
 * @param planted the causes that are true of it. The finding must name the first, if there is one
 */
record Defect(
    String name,
    Generator generator,
    int dimension,
    String check,
    Status status,
    List<String> words,
    List<String> planted) {

  static Defect fails(
      String name, Generator generator, int dimension, String check, String... words) {
    return new Defect(name, generator, dimension, check, Status.FAIL, List.of(words), List.of());
  }

  static Defect warns(
      String name, Generator generator, int dimension, String check, String... words) {
    return new Defect(name, generator, dimension, check, Status.WARN, List.of(words), List.of());
  }

  static Defect errs(
      String name, Generator generator, int dimension, String check, String... words) {
    return new Defect(name, generator, dimension, check, Status.ERROR, List.of(words), List.of());
  }

  Defect by(String... causes) {
    return new Defect(name, generator, dimension, check, status, words, List.of(causes));
  }

  /** Returns the findings that name a cause which was not planted. */
  List<Finding> wrongCauses(Result result) {
    return result.checks().stream()
        .filter(f -> f.causeId() != null && !planted.contains(f.causeId()))
        .toList();
  }

  static List<Defect> all() {
    List<Defect> all = new ArrayList<>(ContractDefects.all());
    all.addAll(UsageDefects.all());
    all.addAll(LateDefects.all());
    all.addAll(RelationDefects.all());
    all.addAll(SizeDefects.all());
    all.addAll(RandomizationDefects.all());
    all.addAll(StructuralDefects.all());
    all.addAll(StatisticalDefects.all());
    all.addAll(LibraryDefects.all());
    all.addAll(ConstructionDefects.all());
    all.addAll(PaddedSamplers.defects());
    return all;
  }

  /** Runs the named check alone, at the sizes of the standard battery. */
  Result run(long seed) {
    return Runs.standard(generator, dimension, seed, List.of(check));
  }

  @Override
  public String toString() {
    return name + ", s = " + dimension;
  }
}
