package qmcheck.battery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import qmcheck.api.Generator;

/** Writes a generator's first points as a text file. */
final class PointFiles {
  private PointFiles() {}

  static Path write(Path folder, Generator generator, int dimension, int size) throws IOException {
    double[][] points = new double[size][dimension];
    generator.open(dimension, size, 1).fill(points);
    List<String> lines =
        Arrays.stream(points)
            .map(
                point ->
                    Arrays.stream(point)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ")))
            .toList();
    return Files.write(folder.resolve(generator.id() + ".txt"), lines);
  }
}
