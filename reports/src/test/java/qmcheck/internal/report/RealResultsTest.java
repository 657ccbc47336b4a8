package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the checks really produce fits the format, which made-up results cannot show. */
@Tag("slow")
class RealResultsTest {
  @ParameterizedTest
  @EnumSource
  void fitTheSchemaAndAreRedrawnByteForByte(RealReport report, @TempDir Path root)
      throws IOException {
    assertThat(report.result().verdict()).isEqualTo(report.verdict);
    assertThat(ResultSchemaTest.violations(ResultJson.write(report.result()))).isEmpty();

    Path first = root.resolve("first");
    Path second = root.resolve("second");
    ReportFolder.prepare(first).write(report.result());
    ReportFolder.prepare(second).write(ResultJson.read(first.resolve("result.json")));
    for (String name : List.of("index.html", "result.json", "junit.xml", "summary.md")) {
      assertThat(second.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
  }
}
