// Written by the Covey processor. Edits are lost at the next build.
package game;

import dev.covey.annotation.Generated;
import dev.covey.annotation.Storage;
import dev.covey.ecs.Ref;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ComponentType;
import dev.covey.ecs.spi.Ticks;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;
import java.util.Arrays;

/**
 * How worlds store {@code Height}.
 */
@Generated
@SuppressWarnings({"deprecation", "removal", "exports", "rawtypes", "unchecked", "auxiliaryclass", "static"})
public final class Flight_Height_Component extends ComponentType<Flight.Height> {
  /**
   * The one instance.
   */
  public static final Flight_Height_Component TYPE = new Flight_Height_Component();

  private Flight_Height_Component() {
    super(Flight.Height.class, Storage.TABLE);
  }

  @Override
  public Column<Flight.Height> newColumn() {
    return new Values_();
  }

  @Override
  public Ref<Flight.Height> view(Column<Flight.Height> column, int row, Ticks ticks,
      boolean writes) {
    if (writes) {
      return new HeightMut((Values_) column, row, ticks);
    }
    return new HeightRef((Values_) column, row, ticks);
  }

  /**
   * The fields of each stored value, in arrays.
   */
  public static final class Values_ extends Column<Flight.Height> {
    float[] metresValues = {};

    Object[] pilotValues = {};

    Values_() {
    }

    @Override
    public Flight.Height get(int row) {
      return new Flight.Height(this.metresValues[row], (String) this.pilotValues[row]);
    }

    @Override
    public void set(int row, Flight.Height value) {
      this.metresValues[row] = value.metres();
      this.pilotValues[row] = value.pilot();
    }

    @Override
    public void resizeValues(int capacity) {
      metresValues = Arrays.copyOf(metresValues, capacity);
      pilotValues = Arrays.copyOf(pilotValues, capacity);
    }

    @Override
    public void copyValue(int row, Column<Flight.Height> target, int targetRow) {
      Values_ other = (Values_) target;
      other.metresValues[targetRow] = this.metresValues[row];
      other.pilotValues[targetRow] = this.pilotValues[row];
    }

    @Override
    public void release(int row) {
      this.pilotValues[row] = null;
    }

    @Override
    public Object[] arrays() {
      return new Object[] {metresValues, pilotValues};
    }

    @Override
    public String leafCodes() {
      return "P0 R1";
    }
  }
}
