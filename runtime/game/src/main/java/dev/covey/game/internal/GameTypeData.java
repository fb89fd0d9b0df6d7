package dev.covey.game.internal;

import dev.covey.asset.spi.AssetTypeData;
import dev.covey.ecs.Entity;
import dev.covey.reflect.Kind;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.internal.LaterTypeData;
import dev.covey.serial.SerialForm;
import java.util.Map;
import java.util.Objects;

/** Tells every registry how an entity and a handle are written. */
public final class GameTypeData implements LaterTypeData {
  /** Called by the service loader. */
  public GameTypeData() {}

  @Override
  public Map<Class<?>, TypeDataFactory<?>> factories() {
    TypeDataFactory<?> handles =
        Objects.requireNonNull(new AssetTypeData().factories().get(SerialForm.class));
    TypeDataFactory<Object> forms =
        (type, registry) ->
            type.key().rawType() == Entity.class && type.kind() == Kind.OPAQUE
                ? SerialForm.ofUnsigned(Entity::bits, Entity::fromBits)
                : handles.create(type, registry);
    return Map.of(SerialForm.class, forms);
  }
}
