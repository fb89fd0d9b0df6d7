// Written by the Covey processor. Edits are lost at the next build.
package game;

import dev.covey.annotation.Generated;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.spi.Bits;
import dev.covey.reflect.spi.FieldRoute;
import dev.covey.reflect.spi.FieldSource;
import dev.covey.reflect.spi.Types;
import java.lang.Object;
import java.lang.Override;
import java.lang.String;
import java.lang.SuppressWarnings;

/**
 * Reflection for {@code Height}.
 */
@Generated
@SuppressWarnings({"deprecation", "removal", "exports", "rawtypes", "unchecked", "auxiliaryclass", "static"})
public final class Flight_Height_Reflect extends FieldSource<Flight.Height> {
  /**
   * The reflected type.
   */
  public static final StructType<Flight.Height> TYPE = new StructType<Flight.Height>(new Flight_Height_Reflect());

  private Flight_Height_Reflect() {
    super(Flight.Height.class, "game.Flight.Height", "float metres, pilot");
  }

  @Override
  public ReflectType<?> fieldType(int field) {
    switch (field) {
      case 1: return Types.builtIn(String.class);
      default: return super.fieldType(field);
    }
  }

  @Override
  public long getBits(Flight.Height value, int field) {
    switch (field) {
      case 0: return Bits.ofFloat(value.metres());
      default: throw noField(field);
    }
  }

  @Override
  public Object getObject(Flight.Height value, int field) {
    switch (field) {
      case 1: return value.pilot();
      default: throw noField(field);
    }
  }

  @Override
  public long getBitsAlong(Flight.Height value, FieldRoute route) {
    switch (route.field) {
      case 1: return route.rest.source.getBitsAlong(value.pilot(), route.rest);
      default: return getBits(value, route.field);
    }
  }

  @Override
  @SuppressWarnings("cast")
  public Flight.Height set(Flight.Height value, int field, long bits, Object object) {
    return new Flight.Height(
        field == 0 ? Bits.toFloat(bits) : value.metres(),
        field == 1 ? (String) object : value.pilot());
  }

  @Override
  @SuppressWarnings("cast")
  public Flight.Height create(long[] bits, Object[] objects) {
    return new Flight.Height(
        Bits.toFloat(bits[0]),
        (String) objects[1]);
  }

  @Override
  public String docs() {
    return "How high something flies.";
  }
}
