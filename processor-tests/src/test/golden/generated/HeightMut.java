// Written by the Covey processor. Edits are lost at the next build.
package game;

import dev.covey.annotation.Generated;
import dev.covey.ecs.Chunk;
import dev.covey.ecs.spi.MutView;
import dev.covey.ecs.spi.Ticks;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;

/**
 * Reads and writes one entity's {@code Height} where it is stored.
 */
@Generated
@SuppressWarnings({"deprecation", "removal", "exports", "rawtypes", "unchecked", "auxiliaryclass", "static"})
public final class HeightMut extends MutView<Flight.Height, Flight_Height_Component.Values_> {
  private int row;

  /**
   * Called by generated code.
   */
  public HeightMut(Flight_Height_Component.Values_ column, int row, Ticks ticks) {
    super(column, row, ticks, ticks.now());
    this.row = row;
  }

  @Override
  public int row_() {
    return row;
  }

  @Override
  public void moveTo_(int row) {
    this.row = row;
  }

  @Override
  public Flight.Height get() {
    return column.get(row);
  }

  @Override
  public void setUnmarked(Flight.Height value) {
    column.set(row, value);
  }

  /**
   * The value of {@code metres}.
   */
  public float metres() {
    return column.metresValues[row];
  }

  /**
   * The array of {@code metres}, whose rows in the chunk are marked changed.
   */
  public float[] metresColumn(Chunk chunk) {
    markRows(chunk);
    return column.metresValues;
  }

  /**
   * Writes {@code metres} and marks the component changed.
   */
  public void setMetres(float value) {
    column.metresValues[row] = value;
    markChanged();
  }

  /**
   * The value of {@code pilot}.
   */
  public String pilot() {
    return (String) column.pilotValues[row];
  }

  /**
   * Writes {@code pilot} and marks the component changed.
   */
  public void setPilot(String value) {
    column.pilotValues[row] = value;
    markChanged();
  }
}
