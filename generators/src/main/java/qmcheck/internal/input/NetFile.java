package qmcheck.internal.input;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.GeneratingMatrices;
import qmcheck.api.LatticeVector;
import qmcheck.internal.net.Interlacing;
import qmcheck.internal.net.PolynomialLattice;
import qmcheck.internal.stream.AbstractGenerator;
import qmcheck.internal.stream.Radix;

/** Reads the lattices, nets and polynomial lattices of LDData and LatNet Builder. */
final class NetFile {
  private static final int MAX_BASE = 1 << 20;
  private static final int MAX_DIGITS = 320;

  private final List<IntegerRow> rows;
  private final String name;
  private int position;
  private int base;
  private int interlacing = 1;

  private NetFile(List<IntegerRow> rows) {
    this.rows = rows;
    this.name = rows.get(0).file();
  }

  static Input read(List<IntegerRow> rows, DeclaredFormat declared) {
    NetFile file = new NetFile(rows);
    if (declared.format() == Format.LATTICE) {
      return file.lattice();
    }
    file.readBase(declared);
    boolean plain = declared.format() == Format.DIGITAL_NET;
    GeneratingMatrices matrices = plain ? file.net() : file.polynomialLattice();
    String kind = plain ? "a digital net" : "a polynomial lattice";
    return file.interlacing == 1
        ? new Input.Net(file.name, matrices, kind)
        : new Input.Net(
            file.name,
            Interlacing.of(matrices, file.interlacing),
            kind + " of interlacing factor " + file.interlacing);
  }

  private Input lattice() {
    int dimension = (int) header("the dimension", 1, Limits.DIMENSION);
    long modulus = header("the number of points", 1, AbstractGenerator.MAX_SIZE);
    long[] vector =
        body(dimension, "component").stream()
            .mapToLong(row -> row.single("the component", 0, Long.MAX_VALUE))
            .toArray();
    return new Input.Lattice(name, LatticeVector.of(modulus, vector));
  }

  private GeneratingMatrices net() {
    int count = readComponentCount();
    IntegerRow sizeRow = next("the number of columns");
    sizeRow.requireSingle("the number of columns");
    int digits = (int) header("the number of digits", 1, MAX_DIGITS);
    // After a linear scramble, LatNet Builder lists the original and the scrambling matrices first.
    position =
        IntStream.range(position, rows.size())
            .filter(i -> rows.get(i).startsScrambled())
            .findFirst()
            .orElse(position);
    List<IntegerRow> body = unwrapped(count).orElseGet(() -> body(count, "matrix row"));
    int width = width(sizeRow, body);
    // Higher-order nets are published with 96 digits and more, far past a double's last.
    int kept = Math.min(digits, base == 2 ? Long.SIZE : maxDigits());
    BigInteger bound = power(digits);
    BigInteger unit = power(digits - kept);
    long[][] columns = new long[count][width];
    for (int axis = 0; axis < count; axis++) {
      IntegerRow row = body.get(axis);
      if (row.size() != width) {
        String has = "the matrix has " + Messages.count(row.size(), "column");
        throw row.error(has + ", but line " + sizeRow.line() + " asks for " + width + ".");
      }
      for (int c = 0; c < width; c++) {
        if (row.exact(c).compareTo(bound) >= 0) {
          String limit = digits + " digits in base " + base;
          throw row.error(row.exact(c) + " has more than the header's " + limit + ".");
        }
        columns[axis][c] = row.exact(c).divide(unit).longValue();
      }
    }
    return GeneratingMatrices.of(base, kept, columns);
  }

  /** Joins the lines of each matrix, if all are wrapped alike over several lines. */
  private Optional<List<IntegerRow>> unwrapped(int count) {
    List<IntegerRow> body = rows.subList(position, rows.size());
    int lines = body.size() / count;
    if (lines < 2 || body.size() % count != 0) {
      return Optional.empty();
    }
    List<IntegerRow> joined =
        IntStream.range(0, count)
            .mapToObj(axis -> IntegerRow.joined(body.subList(axis * lines, (axis + 1) * lines)))
            .toList();
    BigInteger size = rows.get(position - 2).exact(0);
    int width = joined.get(0).size();
    boolean stated =
        width <= Long.SIZE && (size.equals(BigInteger.valueOf(width)) || size.equals(power(width)));
    return stated ? Optional.of(joined) : Optional.empty();
  }

  /** The format asks for the number k of columns, but published files hold b^k. */
  private int width(IntegerRow sizeRow, List<IntegerRow> body) {
    long size = sizeRow.values()[0];
    for (int k = 1; k <= Long.SIZE && !hasWidth(body, size); k++) {
      if (power(k).equals(sizeRow.exact(0)) && (size > Long.SIZE || hasWidth(body, k))) {
        return k;
      }
    }
    return (int) sizeRow.single("the number of columns", 1, Long.SIZE);
  }

  private static boolean hasWidth(List<IntegerRow> body, long width) {
    return body.stream().anyMatch(row -> row.size() == width);
  }

  private GeneratingMatrices polynomialLattice() {
    int count = readComponentCount();
    int columns = (int) header("the degree k", 1, maxDigits());
    IntegerRow modulusRow = next("the modulus");
    long modulus = modulusRow.single("the modulus", 1, Long.MAX_VALUE);
    if (modulus < power(columns).longValue()) {
      throw modulusRow.error("the modulus " + modulus + " has a degree below k = " + columns + ".");
    }
    long[] vector =
        body(count, "polynomial").stream()
            .mapToLong(row -> row.single("the polynomial", 0, Long.MAX_VALUE))
            .toArray();
    return PolynomialLattice.matrices(base, columns, modulus, vector);
  }

  private void readBase(DeclaredFormat declared) {
    base = declared.baseLine() ? (int) header("the base", 2, MAX_BASE) : declared.base();
    if (!Primes.isPrime(base)) {
      throw rows.get(0).error("the base is " + base + ", and only prime bases can be read.");
    }
  }

  /** Reads the dimension s and, for an interlaced net, the factor d and the product ds. */
  private int readComponentCount() {
    int dimension = (int) header("the dimension", 1, Limits.DIMENSION);
    if (position == rows.size() || !rows.get(position).interlacing()) {
      return dimension;
    }
    interlacing = (int) header("the interlacing factor", 1, Long.SIZE);
    long count = (long) dimension * interlacing;
    return (int) header("the number of components", count, count);
  }

  private long header(String what, long least, long greatest) {
    return next(what).single(what, least, greatest);
  }

  private IntegerRow next(String what) {
    if (position == rows.size()) {
      throw rows.get(position - 1).error("the file ends here, before " + what + ".");
    }
    return rows.get(position++);
  }

  private List<IntegerRow> body(int count, String noun) {
    List<IntegerRow> body = rows.subList(position, rows.size());
    if (body.size() != count) {
      IntegerRow at = body.size() > count ? body.get(count) : rows.get(rows.size() - 1);
      String asked = Messages.count(count, noun);
      throw at.error("the header asks for " + asked + ", but the file has " + body.size() + ".");
    }
    return body;
  }

  private int maxDigits() {
    return Radix.within(base, Long.MAX_VALUE).digits();
  }

  private BigInteger power(int exponent) {
    return BigInteger.valueOf(base).pow(exponent);
  }
}
