package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.Generator;
import qmcheck.generators.Draw;
import qmcheck.generators.FileLayout;
import qmcheck.generators.Generators;

/** Files as their authors published them. */
@EnabledIfEnvironmentVariable(named = "QMCHECK_PUBLIC_DATA", matches = ".+")
class PublicDataTest {

  @ParameterizedTest
  @CsvSource({
    "latnetbuilder/explicit.txt, 2, 1024",
    "latnetbuilder/lat.txt, 100, 65536",
    "latnetbuilder/lms-default.txt, 10, 1024",
    "awkward/latnetbuilder-sobol-2d.txt, 2, 4503599627370496",
    "latnetbuilder/lat_embedded.txt, 100, 65536",
    "lddata/kuo.lattice-32001-1024-1048576.3600.txt, 3600, 1048576",
    "lddata/mps.exod2_base2_m13.txt, 600, 8192",
    "lddata/mps.nx_b2_m30_s4_Cs.txt, 4, 1073741824",
    "lddata/mps.nx_s5_alpha2_m32.txt, 5, 4294967296",
    "lddata/sobol_alpha4_Bs64.first8.txt, 8, 4294967296",
    "points/v2_Sobol_3_50_50.txt, 3, 50",
    "points/v2_Sobol_4_100_100.txt, 4, 100",
    "points/v2_Sobol_5_200_200.txt, 5, 200",
    "points/v2_Sobol_6_100_100.txt, 6, 100"
  })
  void hasTheSizeThatItStates(String file, int dimension, long size) {
    Generator generator = read(file);
    assertThat(generator.maxDimension()).isEqualTo(dimension);
    assertThat(generator.maxSize()).isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({
    "sobol-tables/joe-kuo-2003.1111, 1111",
    "sobol-tables/joe-kuo-other-4.5600, 5600",
    "sobol-tables/new-joe-kuo-5.21201, 21201",
    "sobol-tables/new-joe-kuo-6.21201, 21201",
    "sobol-tables/new-joe-kuo-7.21201, 21201",
    "lddata/example-soboljk.txt, 8",
    "latnetbuilder/sobol_jk.txt, 10"
  })
  void givesThePointsOfCommonsMath(String file, int dimension) throws IOException {
    // Commons Math skips one header line, and knows no comments.
    Stream<String> rows =
        Files.readAllLines(path(file)).stream().filter(line -> line.matches("[\\d\\s]{7,}"));
    byte[] plain = Reading.bytes("header~" + String.join("~", rows.toList()));
    SobolSequenceGenerator theirs =
        new SobolSequenceGenerator(dimension, new ByteArrayInputStream(plain));
    Generator ours = read(file);
    assertThat(ours.maxDimension()).isEqualTo(dimension);
    for (int index : List.of(0, 1, 77, 1_431_655_765)) {
      assertThat(Arrays.equals(Draw.from(ours, dimension, index, 1)[0], theirs.skipTo(index)))
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "latnetbuilder/sobol_jk.txt, latnetbuilder/sobol_net.txt",
    "latnetbuilder/sobol_jk.txt, latnetbuilder/sobol_sob.txt",
    "lddata/example-soboljk.txt, lddata/example-sobol.txt"
  })
  void twoFormatsOfOneNetAgree(String first, String second) {
    assertThat(Arrays.deepEquals(sorted(read(first)), sorted(read(second)))).isTrue();
  }

  /**
   * The net has the first digits of each coordinate, as many as its version of LatNet Builder
   * wrote.
   */
  @ParameterizedTest
  @CsvSource({
    "latnetbuilder/n_polynomial_lat.txt, latnetbuilder/n_polynomial_net.txt, 16",
    "awkward/plattice.txt, awkward/plattice-as-net.txt, 31",
    "magic-point-shop/nx_b2_m30_s4_Cs.col, lddata/mps.nx_b2_m30_s4_Cs.txt, 64"
  })
  void hasTheMatricesOfItsPublishedNet(String file, String net, int digits) {
    GeneratingMatrices ours = ((Input.Net) Inputs.read(path(file))).matrices();
    GeneratingMatrices theirs = ((Input.Net) Inputs.read(path(net))).matrices();
    assertThat(ours.dimension()).isEqualTo(theirs.dimension());
    assertThat(ours.columns()).isEqualTo(theirs.columns());
    for (int axis = 0; axis < ours.dimension(); axis++) {
      for (int c = 0; c < ours.columns(); c++) {
        assertThat(ours.column(axis, c) & -1L << (64 - digits)).isEqualTo(theirs.column(axis, c));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "indented.json, '', 3, 1e-15",
    "one-line.json, '', 3, 1e-15",
    "r-write-csv2.csv, '', 3, 1e-14",
    "pandas-saved-twice.csv, '', 3, 1e-15",
    "numpy-repr-float32.txt, '', 3, 1e-7",
    "numpy-two-sets.txt, set=1, 3, 1e-8",
    "pandas-one-column.csv, header=yes, 1, 1e-15",
    "pandas-spaces.txt, header=yes, 2, 1e-15"
  })
  void givesTheCleanPoints(String file, String options, int dimension, double rounding)
      throws IOException {
    double[][] points =
        Reading.points(Inputs.read(path("awkward/" + file), Reading.options(options)));
    List<String> clean = Files.readAllLines(path("awkward/clean.txt"));
    assertThat(points).hasDimensions(clean.size(), dimension);
    for (int i = 0; i < points.length; i++) {
      double[] point =
          Arrays.stream(clean.get(i).split(" "))
              .limit(dimension)
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(points[i]).containsExactly(point, within(rounding));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "awkward/pandas-one-column.csv, --header",
    "awkward/pandas-spaces.txt, --header",
    "awkward/numpy-two-sets.txt, --set",
    "awkward/factor-named-n.csv, 'outside [0, 1]'",
    "awkward/lattice-two-columns.txt, --size",
    "magic-point-shop/exod2_base2_m13.txt, --size",
    "lddata/example-shiftmod1.txt, 'This is a randomization, not a point set'"
  })
  void isRefusedByName(String file, String message) throws IOException {
    Reading.advice(Files.readAllBytes(path(file))).contains(message);
  }

  @Test
  void aBareVectorIsTheLatticeThatLdDataPublishes() {
    Generator bare =
        Generators.read(
            path("magic-point-shop/exod2_base2_m13.txt"), FileLayout.detected().withSize(8192));
    assertThat(Draw.points(bare, 600, 64, 0))
        .isDeepEqualTo(Draw.points(read("lddata/mps.exod2_base2_m13.txt"), 600, 64, 0));
  }

  @Test
  void aDumpOfManyNetsIsRefused() throws IOException {
    Reading.refusal(Files.readAllBytes(path("nets/low-wafom-nx.txt")))
        .hasMessageContaining("line 2");
  }

  private static double[][] sorted(Generator generator) {
    double[][] points = Draw.points(generator, generator.maxDimension(), 1 << 16, 0);
    Arrays.sort(points, Arrays::compare);
    return points;
  }

  private static Generator read(String file) {
    return Generators.read(path(file));
  }

  private static Path path(String file) {
    return Path.of(System.getenv("QMCHECK_PUBLIC_DATA"), file);
  }
}
