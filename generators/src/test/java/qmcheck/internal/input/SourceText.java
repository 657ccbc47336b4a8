package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * Writes a table as a library's source file. The seed decides the spelling, the wrapping and the
 * comments, whatever the table's values are.
 */
final class SourceText {
  /** The ways in which libraries arrange direction numbers. */
  enum Layout {
    PADDED_FLAT,
    PADDED_ROWS,
    LIST_FOR_EACH_K,
    LIST_FOR_EACH_K_FROM_DIMENSION_ONE,
    FLAT_BY_K,
    ARRAY_FOR_EACH_K,
    UNPADDED_FLAT,
    THREE_ARRAYS,
    TUPLES,
    PADDED_TUPLES,
    STRUCTS
  }

  /** Each has code, comments, strings and other arrays around the table, at {@code @}. */
  enum Language {
    C(
        "{}",
        List.of("#", "#u", "#UL", "(uint32_t)#", "UINT32_C(#)", "0x#u"),
        List.of(" /* {9, 9} */", " // it's 7, [8"),
        "static const uint32_t NAME[MAX_DEGREE * (N - 1)] =\n  ARRAY;\n",
        """
        /* Copyright (c) 2009. See 3, 7, 11 {
           1 2 3 */
        #include <stdint.h>
        #define N 1111
        #if 0
        static const int old[][4] = {{0, 1}, {1, 1, 1}, {1, 1, 1, 7}, {2, 1, 1, 3}};
        #endif
        namespace qmc {
        static const int primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29};
        static const unsigned masks[8] = {1, 2, 4, 8, 16, 32, 64, 128};
        static const char *note = "} // /* {1, 2}", brace = '{';
        static const double weights[] = {0.5, 0.25, 1e-3};
        int odd(int n) { if (n % 2 != 0 && !(n < 0)) { return n--; } return 0; }
        @
        int last(void) { return primes[9] != 0 ? 1 : 0; }
        }
        """),
    JAVA(
        "{}",
        List.of("#", "#L", "(int) #", "0x#"),
        List.of(" /** ) */", " // \"one"),
        "  private static final long[][] NAME = new long[][] ARRAY;\n",
        """
        package org.example;
        /** The table of Joe and Kuo (2008), {@code m_k}. */
        @SuppressWarnings({"a", "b"})
        public final class Table<K, V> {
          static final String TEXT = \"""
              {{0, 1}, {1, 1, 1}, {1, 1, 1, 7}
              \""";
          static final int[] BITS = new int[32], SIZES = {1_024, 65_536};
        @
          static int at(List<Integer> x) { for (int i = 9; i > 0; --i) { x.add(i % 3); } return 'x'; }
        }
        """),
    PYTHON(
        "[]",
        List.of("#", "np.uint32(#)", "0x#"),
        List.of("  # don't, 5]", "  #[1, 1, 3],"),
        "NAME = np.array(ARRAY, dtype=np.uint32)\n",
        """
        '''Direction numbers (it's "new").

        2 1 0 1
        '''
        import numpy as np
        SHAPE = (1111, 30)
        BOUNDS = [[0, 1], [0, 1], [0, 1]]
        GLOB = 'tables/*.txt'
        HALF = max(SHAPE[0] // 2, 1)
        @
        def scale(x, bits=30):
            return x[:, 0] / 2.0 ** bits  # */
        """),
    RUST(
        "[]",
        List.of("#", "#u32", "#_u16", "# as u32", "0b#"),
        List.of(" // 'a", " /* ] */"),
        "#[rustfmt::skip] pub static NAME: &'static [[u32; 18]; 40] = &ARRAY;\n",
        """
        #![allow(clippy::all)]
        //! Direction numbers, see [1].
        pub struct Row<'a> { d: u16, m: &'a [u32] }
        const ZEROS: [u32; 32] = [0; 32];
        @
        fn first<'a>(rows: &'a [Row<'a>]) -> Vec<u32> { assert!(rows.len() != 0); vec![1, 2, 3] }
        """);

    private final String brackets;
    private final List<String> spellings;
    private final List<String> comments;
    private final String declaration;
    private final String file;

    Language(
        String brackets,
        List<String> spellings,
        List<String> comments,
        String declaration,
        String file) {
      this.brackets = brackets;
      this.spellings = spellings;
      this.comments = comments;
      this.declaration = declaration;
      this.file = file;
    }
  }

  private final Language language;
  private final Random random;
  private final String spelling;
  private final int perLine;

  SourceText(Language language, long seed) {
    this.language = language;
    this.random = new Random(seed);
    this.spelling = pick(language.spellings);
    this.perLine = pick(List.of(1, 5, 7, 12, 1000));
  }

  /** Returns a valid table with random initial values, and polynomials a little out of order. */
  static DirectionTable table(Random random, int dimension) {
    List<Long> polynomials =
        new ArrayList<>(
            Arrays.stream(Gf2Polynomials.firstPrimitive(dimension - 1)).boxed().toList());
    Collections.shuffle(polynomials.subList(2, Math.min(4, dimension - 1)), random);
    List<Row> rows = new ArrayList<>();
    for (long polynomial : polynomials) {
      long[] values = new long[Gf2Polynomials.degree(polynomial)];
      Arrays.setAll(values, k -> 2L * random.nextInt(1 << k) + 1);
      rows.add(Row.of(rows.size() + 2, polynomial, values, 0));
    }
    return DirectionTable.of(rows);
  }

  String write(DirectionTable table, Layout layout) {
    List<Row> rows = table.rows();
    int degree = rows.get(rows.size() - 1).degree();
    int width = degree + random.nextInt(3);
    LongStream whole = rows.stream().mapToLong(Row::polynomial);
    return around(
        switch (layout) {
          case PADDED_FLAT ->
              declare("poly", list(whole))
                  + declare("init", list(rows.stream().flatMapToLong(row -> padded(row, width))));
          case PADDED_ROWS ->
              declare("init", nest(rows.stream().map(row -> list(padded(row, width)))))
                  + declare("poly", list(whole));
          case LIST_FOR_EACH_K ->
              declare("poly", list(whole))
                  + declare(
                      "init", nest(IntStream.range(0, width).mapToObj(k -> list(column(rows, k)))));
          case LIST_FOR_EACH_K_FROM_DIMENSION_ONE ->
              declare("poly", list(LongStream.concat(LongStream.of(1), whole)))
                  + declare(
                      "init",
                      nest(
                          IntStream.range(0, width)
                              .mapToObj(
                                  k ->
                                      list(
                                          LongStream.concat(
                                              LongStream.of(k == 0 ? 1 : 0), column(rows, k))))));
          case FLAT_BY_K ->
              declare("poly", list(whole))
                  + declare(
                      "init",
                      list(IntStream.range(0, width).boxed().flatMapToLong(k -> column(rows, k))));
          case ARRAY_FOR_EACH_K ->
              IntStream.range(0, degree)
                      .mapToObj(
                          k -> declare("init" + k, list(column(rows, k).dropWhile(m -> m == 0))))
                      .collect(joining())
                  + declare("poly", list(whole));
          case UNPADDED_FLAT ->
              declare("poly", list(whole))
                  + declare(
                      "init", list(rows.stream().flatMapToLong(row -> padded(row, row.degree()))));
          case THREE_ARRAYS ->
              declare("degree", list(rows.stream().mapToLong(Row::degree)))
                  + declare("a", list(rows.stream().mapToLong(Row::coefficients)))
                  + declare(
                      "init", nest(rows.stream().map(row -> list(padded(row, row.degree())))));
          case TUPLES ->
              declare(
                  "rows",
                  nest(
                      rows.stream()
                          .map(
                              row ->
                                  list(
                                      LongStream.concat(
                                          LongStream.of(row.coefficients()),
                                          padded(row, row.degree()))))));
          case PADDED_TUPLES ->
              declare(
                  "rows",
                  list(
                      rows.stream()
                          .flatMapToLong(
                              row ->
                                  LongStream.concat(
                                      LongStream.of(row.degree(), row.coefficients()),
                                      padded(row, width)))));
          case STRUCTS -> declare("rows", nest(rows.stream().map(this::struct)));
        });
  }

  String around(String declarations) {
    return language.file.replace("\n@\n", "\n" + declarations);
  }

  String declare(String name, String array) {
    return language.declaration.replace("NAME", name).replace("ARRAY", array);
  }

  String list(LongStream values) {
    StringBuilder text = new StringBuilder();
    long[] all = values.toArray();
    for (int i = 0; i < all.length; i++) {
      text.append(number(all[i])).append(i + 1 < all.length ? "," : "");
      text.append((i + 1) % perLine == 0 ? lineEnd() : " ");
    }
    return enclose(text.toString());
  }

  String nest(Stream<String> rows) {
    return enclose("\n" + rows.map(row -> "    " + row + "," + lineEnd()).collect(joining()));
  }

  private String struct(Row row) {
    String form =
        switch (language) {
          case C -> "{%s, %s, %s, %s}";
          case JAVA -> "new Row(%s, %s, %s, new int[] %s)";
          case PYTHON -> "dict(d=%s, s=%s, a=%s, m=%s)";
          case RUST -> "Row { d: %s, s: %s, a: %s, m: &%s }";
        };
    return String.format(
        Locale.ROOT,
        form,
        number(row.dimension()),
        number(row.degree()),
        number(row.coefficients()),
        list(padded(row, row.degree())));
  }

  private String number(long value) {
    String digits =
        spelling.startsWith("0x")
            ? String.format(Locale.ROOT, "%04x", value)
            : spelling.startsWith("0b")
                ? String.format(Locale.ROOT, "%12s", Long.toBinaryString(value)).replace(' ', '0')
                : Long.toUnsignedString(value);
    return spelling.replace("#", digits);
  }

  private String lineEnd() {
    return (random.nextInt(10) == 0 ? pick(language.comments) : "") + "\n";
  }

  private String enclose(String text) {
    return language.brackets.charAt(0) + text + language.brackets.charAt(1);
  }

  private static LongStream padded(Row row, int width) {
    return Arrays.stream(Arrays.copyOf(row.initialValues(), width));
  }

  private static LongStream column(List<Row> rows, int k) {
    return rows.stream().mapToLong(row -> k < row.degree() ? row.initialValues()[k] : 0);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
