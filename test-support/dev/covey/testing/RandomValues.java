package dev.covey.testing;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.VariantInfo;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;

/** Makes seeded random values of any reflected type, from its description alone. */
@SuppressWarnings("unchecked")
public final class RandomValues {
  private static final int DEPTH = 6;
  private static final String CHARACTERS = "ab Z9\"\\\n\t\0é世";
  private static final double[] EDGES = {
    0, -0.0, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Float.MAX_VALUE
  };

  private final Random random;
  private final Map<Class<?>, Function<Random, ?>> makers = new HashMap<>();

  /** Starts a sequence that the seed decides. */
  public RandomValues(long seed) {
    random = new Random(seed);
    with(Boolean.class, Random::nextBoolean);
    with(Byte.class, r -> (byte) r.nextInt());
    with(Short.class, r -> (short) r.nextInt());
    with(Character.class, RandomValues::character);
    with(Integer.class, Random::nextInt);
    with(Long.class, Random::nextLong);
    with(Float.class, r -> (float) real(r));
    with(Double.class, RandomValues::real);
    with(String.class, RandomValues::text);
    with(UUID.class, r -> new UUID(r.nextLong(), r.nextLong()));
    with(Duration.class, r -> Duration.ofNanos(r.nextLong()));
    with(Instant.class, r -> Instant.ofEpochMilli(r.nextLong()));
    with(BigDecimal.class, r -> BigDecimal.valueOf(r.nextLong(), r.nextInt(9)));
    with(BigInteger.class, r -> new BigInteger(90, r));
    with(Path.class, r -> Path.of("saves", "s" + r.nextInt(99)));
  }

  /** Says how to make an opaque type, or one whose constructor takes only some values. */
  public <T> RandomValues with(Class<T> type, Function<Random, T> maker) {
    makers.put(type, maker);
    return this;
  }

  /** The next value of a type. */
  public <T> T next(ReflectType<T> type) {
    return (T) value(type, DEPTH);
  }

  private Object value(ReflectType<?> type, int depth) {
    Function<Random, ?> maker =
        makers.get(type.primitive() == null ? type.key().rawType() : type.primitive().box());
    if (maker != null && type.kind() != Kind.OPTIONAL) {
      return maker.apply(random);
    }
    int size = depth <= 0 ? 0 : random.nextInt(4);
    return switch (type.kind()) {
      case STRUCT, TUPLE_STRUCT, TUPLE -> fields((FieldsType<?>) type, depth - 1);
      case ENUM -> {
        List<VariantInfo<Object>> variants = ((EnumType<Object>) type).variants();
        yield fields(variants.get(random.nextInt(variants.size())).data(), depth - 1);
      }
      case LIST, SET -> {
        CollectionType<Object> collection = (CollectionType<Object>) type;
        Collection<Object> made = collection.newCollection();
        for (int i = 0; i < size; i++) {
          made.add(value(collection.elementType(), depth - 1));
        }
        yield made;
      }
      case ARRAY -> {
        ArrayType<Object> array = (ArrayType<Object>) type;
        Object made = array.newArray(size);
        for (int i = 0; i < size; i++) {
          array.set(made, i, value(array.elementType(), depth - 1));
        }
        yield made;
      }
      case MAP -> {
        MapType<Object, Object> map = (MapType<Object, Object>) type;
        Map<Object, Object> made = map.newMap();
        for (int i = 0; i < size; i++) {
          made.put(value(map.keyType(), depth - 1), value(map.valueType(), depth - 1));
        }
        yield made;
      }
      case OPTIONAL -> {
        OptionalType<?, Object> optional = (OptionalType<?, Object>) type;
        yield optional.wrap(size == 0 ? null : value(optional.elementType(), depth - 1));
      }
      case OPAQUE -> throw new IllegalArgumentException("Call with() to say how to make a " + type);
    };
  }

  private Object fields(FieldsType<?> type, int depth) {
    ValueBuilder<?> builder = type.newBuilder();
    for (FieldInfo<?> field : type.fields()) {
      builder.set(field.index(), value(field.type(), depth));
    }
    return builder.build();
  }

  private static double real(Random random) {
    return random.nextInt(4) == 0 ? EDGES[random.nextInt(EDGES.length)] : random.nextGaussian();
  }

  private static char character(Random random) {
    return CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
  }

  private static String text(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(6); left > 0; left--) {
      text.append(character(random));
    }
    return text.toString();
  }
}
