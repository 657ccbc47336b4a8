package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.generators.InputException;
import qmcheck.internal.random.Hash;

/**
 * Mutates a sample of every format, and exits with 1 if a reader gives anything but points or a
 * message that names the file. Case i depends on i alone, so a failure can be repeated.
 */
final class ReaderFuzzer {
  private static final long HANG_SECONDS = 60;
  private static final List<String> TOKENS =
      List.of(
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          ",",
          ";",
          ":",
          "=",
          "\"",
          "'",
          "\n",
          "\r",
          " ",
          "#",
          "\n#\n",
          "/*",
          "*/",
          "//",
          "%",
          "0",
          "1",
          "2",
          "-",
          ".",
          "e",
          "0x",
          "nan",
          "x",
          "...",
          "64",
          "65",
          "100000",
          "16777216",
          "4294967296",
          "18446744073709551616",
          "1e400",
          "# dnet\n",
          "# lattice\n",
          "# plattice\n",
          "# sobol\n",
          "# interlacing",
          "0.5 ",
          "\n#if 0\n",
          "'''",
          "!",
          "<",
          "{1,3},",
          "a=[1,2]\n");
  private static final List<String> OPTIONS =
      Stream.concat(
              Arrays.stream(Format.values())
                  .map(format -> "format=" + format.word() + " dimension=3"),
              Stream.of(
                  "transpose",
                  "set=2",
                  "header=yes",
                  "header=no",
                  "array=x",
                  "columns=1",
                  "columns=8",
                  "size=1024"))
          .toList();
  private static final List<String> TEXTS =
      List.of(
          BareMatricesTest.source(),
          BareMatricesTest.columnFile(),
          "# plattice\n2\n3\n10\n1033\n1\n800\n839\n",
          "# Parameters for a polynomial lattice rule in base 3\n1\n2 # Interlacing factor\n2\n2\n10\n1\n3\n",
          "# Parameters for a digital net in base 2\n1\n2\n2\n2 1\n3 1\n# Columns of scrambled gen. matrices\n3 1\n",
          "# dnet\n3\n3\n9\n2\n3 1\n3 4\n3 7\n",
          "2\n2\n31\n4\n2\n1073741824 536870912\n1073741824 1610612736\n",
          "const double z[] = {\n1,\n19,\n27, 11};\nbool f() { return z != 0; }\n",
          "# shiftmod1\n2\n0.25\n0.75\n",
          "1 1\n2 19\n3 27\n4 11\n",
          ",Unnamed: 0,0,1,kind\n0,0,0.0,0.0,a\n1,1,0.5,0.25,b\n2,2,0.75,1.0,c\n",
          "\"\";\"V1\";\"V2\"\n\"1\";0;0\n\"2\";0,5;0,25\n#\n\"3\";0,75;1\n",
          "[{\"x\": 0, \"y\": 0}, {\"x\": 0.5, \"y\": 0.25}]");

  private ReaderFuzzer() {}

  /** Takes the number of cases and of seconds, and stops at whichever ends first. */
  public static void main(String[] arguments) throws InterruptedException {
    long cases = Long.parseLong(arguments[0]);
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.parseLong(arguments[1]));
    ExecutorService thread = Executors.newSingleThreadExecutor();
    long done = 0;
    long read = 0;
    for (; done < cases && System.nanoTime() - end < 0; done++) {
      Random random = new Random(Hash.at(1994, done));
      try {
        read += thread.submit(() -> reads(random)).get(HANG_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
      } catch (ExecutionException | TimeoutException e) {
        System.out.println("Case " + done + " failed.");
        e.printStackTrace(System.out);
        Thread.getAllStackTraces()
            .values()
            .forEach(stack -> System.out.println(Arrays.toString(stack)));
        System.exit(1);
      }
    }
    System.out.println(done + " cases: " + read + " read, and " + (done - read) + " refused.");
    thread.shutdown();
  }

  private static boolean reads(Random random) {
    String options = random.nextInt(3) == 0 ? pick(OPTIONS, random) : "";
    try {
      Generator generator =
          Reading.read(sample(options, random), Reading.options(options)).generator();
      double[] point = new double[generator.maxDimension()];
      PointStream stream = generator.open(point.length, 2, 0);
      for (int i = 0; i < Math.min(2, generator.maxSize()); i++) {
        stream.next(point);
        if (!Arrays.stream(point).allMatch(x -> x >= 0 && x <= 1)) {
          throw new AssertionError("A point is outside the cube: " + Arrays.toString(point));
        }
      }
      return true;
    } catch (InputException e) {
      if (!e.getMessage().contains("file") || e.getMessage().contains(": null")) {
        throw e;
      }
      return false;
    }
  }

  /** Containers are mutated inside as well as outside, since their checksums catch the latter. */
  private static byte[] sample(String options, Random random) {
    double[] values = random.doubles(12).toArray();
    if (options.matches("format=(uint|float).*")) {
      return mutate(BinaryFilesTest.raw(options.split("[= ]", -1)[1], values), random);
    }
    byte[] npy =
        NpyFileTest.npy(
            pick(List.of("<f8", ">f4"), random),
            random.nextBoolean(),
            pick(List.of("4, 3", "2, 2, 3", "12,"), random),
            values);
    byte[] vinit = BinaryFilesTest.integers(false, "3, 2", 1, 0, 1, 0, 1, 3);
    byte[] poly = BinaryFilesTest.integers(false, "3,", 1, 3, 7);
    return switch (random.nextInt(12)) {
      case 0 -> mutate(npy, random);
      case 1 -> BinaryFilesTest.zip("x", mutate(npy, random));
      case 2 ->
          mutate(
              random.nextBoolean()
                  ? BinaryFilesTest.zip("w", npy, "x", npy)
                  : BinaryFilesTest.sciPy(11, 1),
              random);
      case 3 ->
          BinaryFilesTest.zip(
              "vinit",
              random.nextBoolean() ? vinit : mutate(vinit, random),
              "poly",
              random.nextBoolean() ? poly : mutate(poly, random));
      case 4 -> mutate(pick(List.of(SavedForm.values()), random).save(text(random)), random);
      default -> mutate(Reading.bytes(text(random)), random);
    };
  }

  private static String text(Random random) {
    return switch (random.nextInt(4)) {
      case 3 ->
          new SourceText(pick(List.of(SourceText.Language.values()), random), random.nextLong())
              .write(
                  SourceText.table(random, 5 + random.nextInt(30)),
                  pick(List.of(SourceText.Layout.values()), random));
      case 0 -> ReaderPropertiesTest.anyText(random);
      case 1 -> NestedText.of(NestedText.points(random), random).text();
      default -> pick(TEXTS, random);
    };
  }

  private static byte[] mutate(byte[] original, Random random) {
    StringBuilder bytes = new StringBuilder(new String(original, ISO_8859_1));
    for (int k = 1 + random.nextInt(4); k > 0 && bytes.length() > 0; k--) {
      int at = random.nextInt(random.nextBoolean() ? Math.min(bytes.length(), 80) : bytes.length());
      int end = Math.min(bytes.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 40));
      switch (random.nextInt(12)) {
        case 0 -> bytes.setLength(at);
        case 1 -> bytes.setCharAt(at, (char) random.nextInt(256));
        case 2 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ 1 << random.nextInt(8)));
        case 3, 4 -> bytes.delete(at, end);
        case 5 -> bytes.insert(at, bytes.substring(at, end).repeat(copies(end - at, random)));
        case 6, 7, 8 -> bytes.replace(at, end, pick(TOKENS, random));
        default -> bytes.insert(at, pick(TOKENS, random));
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  /** Mostly a few, and now and then megabytes, which find what is quadratic or holds too much. */
  private static int copies(int length, Random random) {
    int chance = random.nextInt(1000);
    return chance < 2
        ? (6 << 20) / length
        : chance < 20 ? 100_000 / length : 1 + random.nextInt(100);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
