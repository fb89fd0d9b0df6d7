package dev.covey.asset.spi;

import dev.covey.asset.Handle;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.spi.TypeDataProvider;
import dev.covey.serial.SerialForm;
import java.util.Map;

/** Lets data with handles be read and written back where there is no server, as in a converter. */
public final class AssetTypeData implements TypeDataProvider {
  /** Makes the provider. */
  public AssetTypeData() {}

  @Override
  public Map<Class<?>, TypeDataFactory<?>> factories() {
    return Map.of(SerialForm.class, Handle.detachedForms());
  }
}
