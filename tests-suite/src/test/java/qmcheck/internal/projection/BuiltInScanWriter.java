package qmcheck.internal.projection;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.sobol.JoeKuo;

/** Regenerates the stored scan. It runs only by name; docs/reference/gate.md has the command. */
class BuiltInScanWriter {

  private static final Path FOLDER = Path.of("src/main/resources/qmcheck/internal/projection");

  @Test
  void write() throws IOException {
    GeneratingMatrices matrices = JoeKuo.table().matrices(JoeKuo.DIMENSIONS);
    NetPairScan scan =
        NetPairScan.of(
            matrices, JoeKuo.DIMENSIONS, JoeKuoCriterion.MAX_M, ParallelRunner.allCores());
    Path file = Files.createDirectories(FOLDER).resolve(BuiltInScan.RESOURCE);
    try (DataOutputStream out =
        new DataOutputStream(new GZIPOutputStream(Files.newOutputStream(file)))) {
      scan.summary().write(out);
    }
  }
}
