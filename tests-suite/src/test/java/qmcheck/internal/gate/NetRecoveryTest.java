package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.sobol.SobolSequence;
import qmcheck.internal.source.InProcessGenerator;

class NetRecoveryTest {
  private static final int DIMENSION = 12;
  private static final GateInput.Table POOR = Tables.ones(DIMENSION);

  /** Gives a table's points and nothing else, or else the matrices of another. */
  private record Opaque(
      GateInput.Table table, boolean seeks, long maxSize, Optional<GeneratingMatrices> declared)
      implements Generator {
    @Override
    public String id() {
      return "opaque";
    }

    @Override
    @SuppressWarnings("UnnecessaryMethodReference") // It hides the seek.
    public PointStream open(int dimension, long size, long seed) {
      PointStream stream = new SobolSequence("", "", table.table()).open(dimension, size, seed);
      return seeks ? stream : stream::next;
    }

    @Override
    public Optional<GeneratingMatrices> generatingMatrices(int dimension, long seed) {
      return declared;
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 1073741824, 24", "false, 1048576, 20"})
  void pointsAloneGiveTheTablesMatrices(boolean seeks, long size, int columns) {
    GateInput.Net net = recover(new Opaque(POOR, seeks, size, Optional.empty()));

    assertThat(net.columns()).isEqualTo(columns);
    assertThat(ChangedRows.of(net, POOR).changed()).isEmpty();
    assertThat(ChangedRows.of(net, BUILT_IN).changed())
        .isEqualTo(ChangedRows.of(POOR, BUILT_IN).changed());
    assertThat(Tables.excess(Tables.gate(net, BUILT_IN)))
        .isEqualTo(Tables.excess(Tables.gate(POOR, BUILT_IN)))
        .isPositive();
  }

  @Test
  void declaredMatricesAreNotBelievedAgainstThePoints() {
    Optional<GeneratingMatrices> flattering = Optional.of(BUILT_IN.first(DIMENSION).matrices());

    Result result = Tables.gate(recover(new Opaque(POOR, true, 1L << 30, flattering)), BUILT_IN);

    assertThat(Tables.excess(result)).isPositive();
    assertThat(result.notes()).anyMatch(note -> note.contains("declares other matrices"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sobol", "sobol-shift", "sobol-lms"})
  void linearRandomizationsKeepTheirTValues(String id) {
    Result result = Tables.gate(recover(Generators.builtIn(id)), BUILT_IN);

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(Tables.finding(result, GateCheck.EXCESS).figures()).containsEntry("maxM", 24L);
  }

  @ParameterizedTest
  @CsvSource({
    "halton, Halton",
    "faure, base 13",
    "random, no such structure",
    "sobol-owen, nested scramble"
  })
  void anythingElseIsRefusedAsWhatItIs(String id, String reason) {
    assertThatThrownBy(() -> recover(Generators.builtIn(id)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static GateInput.Net recover(Generator generator) {
    return NetRecovery.of(
        generator.id(), new InProcessGenerator(generator), DIMENSION, 1, ParallelRunner.SERIAL);
  }
}
