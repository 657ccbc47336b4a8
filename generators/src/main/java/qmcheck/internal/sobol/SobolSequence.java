package qmcheck.internal.sobol;

import qmcheck.api.Claims;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.net.DigitalNet;
import qmcheck.internal.net.Order;

/** The Sobol' sequence of a valid table, in Gray-code order from the origin. */
public class SobolSequence extends DigitalNet {
  private final DirectionTable table;

  public SobolSequence(String id, String description, DirectionTable table) {
    super(id, description, table.dimension(), MAX_SIZE, Order.GRAY_CODE);
    this.table = table;
  }

  @Override
  protected final GeneratingMatrices build(int dimension) {
    return table.matrices(dimension);
  }

  /** Sobol' (1967) proved t ≤ Σ (degree − 1). */
  @Override
  public final Claims claims(int dimension) {
    int t =
        table.first(checkedDimension(dimension)).rows().stream()
            .mapToInt(row -> row.degree() - 1)
            .sum();
    return Claims.none().withNet(2, t).withExtensible().withPrecision(BITS);
  }
}
