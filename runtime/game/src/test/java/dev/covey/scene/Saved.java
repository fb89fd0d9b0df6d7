package dev.covey.scene;

import dev.covey.annotation.Component;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The types that scene tests save. The format fixtures name them, so their paths must stay. */
final class Saved {
  static final Scenes SCENES = new Scenes(TypeRegistry.discover());
  static final Scenes STRANGER = new Scenes(TypeRegistry.ofBuiltIns());

  private Saved() {}

  @Reflect(path = "saved.Mood")
  enum Mood {
    CALM,
    ANGRY
  }

  @Reflect(path = "saved.Aim")
  record Aim(Entity at, float weight) {}

  @Reflect(path = "saved.Order")
  sealed interface Order {
    record Rest() implements Order {}

    record Chase(Entity prey, int speed) implements Order {}
  }

  @Component
  @Reflect(path = "saved.Numbers")
  record Numbers(
      boolean flag,
      byte tiny,
      short small,
      char letter,
      int count,
      long big,
      float part,
      double exact,
      Mood mood) {}

  @Component(layout = Layout.INTERLEAVED)
  @Reflect(path = "saved.Packed")
  record Packed(float x, float y, float z) {}

  @Component(layout = Layout.REFERENCE)
  @Reflect(path = "saved.Boxed")
  record Boxed(String text, Aim aim) {}

  @Component(storage = Storage.SPARSE_SET)
  @Reflect(path = "saved.Hunts")
  record Hunts(Aim aim, @Nullable Entity spare) {}

  @Component
  @Reflect(path = "saved.Plans")
  record Plans(
      List<Aim> aims,
      Map<Entity, String> notes,
      Set<Entity> seen,
      Optional<Entity> home,
      Order order) {}

  @Component
  @Reflect(path = "saved.Marked")
  record Marked() {}

  @Component
  @Reflect(path = "saved.Side")
  enum Side {
    LEFT,
    RIGHT
  }

  @Component
  @Reflect(path = "saved.Sack")
  static final class Sack {
    List<Entity> items = new ArrayList<>();
    int coins = 3;

    @Override
    public String toString() {
      return "Sack" + items + coins;
    }
  }

  @Component
  @Reflect(path = "saved.Positive")
  record Positive(int value) {
    Positive {
      if (value < 0) {
        throw new IllegalArgumentException("below zero");
      }
    }
  }

  @Resource
  @Reflect(path = "saved.Leader")
  record Leader(Entity entity, int score) {}

  static Scene through(Scene scene, SceneFormat format) {
    return SCENES.fromBytes(SCENES.toBytes(scene, format), format.name());
  }

  /** All that a world holds, with each entity called by its name, so that ids do not matter. */
  static List<String> describe(World world, List<Entity> entities) {
    List<String> lines = new ArrayList<>();
    for (Entity entity : entities) {
      for (Class<?> type : world.componentTypes(entity)) {
        if (type != GlobalTransform.class) {
          lines.add(world.get(entity, Name.class) + ": " + world.get(entity, type));
        }
      }
    }
    if (world.hasResource(Leader.class)) {
      lines.add(world.resource(Leader.class).toString());
    }
    for (Entity entity : entities) {
      Pattern id = Pattern.compile("(?<!\\d)" + Pattern.quote(entity.toString()) + "(?!\\d)");
      lines.replaceAll(
          line -> id.matcher(line).replaceAll("<" + world.get(entity, Name.class) + ">"));
    }
    Collections.sort(lines);
    return lines;
  }

  /** The fixtures hold the world of seed 1, so what a seed gives must not change. */
  static List<Entity> populate(World world, long seed, int count) {
    Random random = new Random(seed);
    List<Entity> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (random.nextInt(3) == 0) {
        world.despawn(world.spawn());
      }
      all.add(world.spawn(new Name("e" + i)));
    }
    Collections.shuffle(all, random);
    Supplier<Entity> any = () -> all.get(random.nextInt(count));
    float[] edges = {
      0, -0f, 1, Float.NaN, Float.NEGATIVE_INFINITY, Float.MIN_VALUE, Float.MAX_VALUE
    };
    Supplier<Float> number =
        () -> random.nextBoolean() ? edges[random.nextInt(edges.length)] : random.nextFloat();
    Supplier<String> text =
        () -> List.of("", "a\"b\\", "line\r\n\t\0", "é世😀", "// no").get(random.nextInt(5));
    Supplier<Aim> aim = () -> new Aim(any.get(), number.get());
    List<Supplier<Object>> makers =
        List.of(
            () ->
                new Numbers(
                    random.nextBoolean(),
                    (byte) random.nextInt(),
                    (short) random.nextInt(),
                    "a'\\\n世\0".charAt(random.nextInt(6)),
                    random.nextInt(2),
                    random.nextLong(),
                    number.get(),
                    random.nextDouble(),
                    Mood.values()[random.nextInt(2)]),
            () -> new Packed(number.get(), number.get(), number.get()),
            () -> new Boxed(text.get(), aim.get()),
            () -> new Hunts(aim.get(), random.nextBoolean() ? null : any.get()),
            () ->
                new Plans(
                    List.of(aim.get(), aim.get()),
                    Map.of(any.get(), text.get()),
                    Set.of(any.get()),
                    random.nextBoolean() ? Optional.empty() : Optional.of(any.get()),
                    random.nextBoolean() ? new Order.Rest() : new Order.Chase(any.get(), 2)),
            Marked::new,
            () -> Side.values()[random.nextInt(2)],
            () -> {
              Sack sack = new Sack();
              if (random.nextBoolean()) {
                sack.items.add(any.get());
              }
              sack.coins = random.nextInt(4);
              return sack;
            },
            () -> Transform.at(number.get(), 0, random.nextInt(2)));
    for (int i = 0; i < count; i++) {
      for (Supplier<Object> maker : makers) {
        if (random.nextBoolean()) {
          world.insert(all.get(i), maker.get());
        }
      }
      if (i > 0 && random.nextInt(4) > 0) {
        world.insert(all.get(i), new ChildOf(all.get(random.nextInt(Math.min(i, 3)))));
      }
      if (random.nextInt(6) == 0) {
        world.insert(all.get(i), new Disabled());
      }
    }
    world.insertResource(new Leader(any.get(), random.nextInt()));
    return all;
  }

  /** The bytes with one text replaced by another of its length, and a checksum to match. */
  static byte[] edited(byte[] bytes, String old, String replacement) {
    byte[] result =
        new String(bytes, StandardCharsets.ISO_8859_1)
            .replace(old, replacement)
            .getBytes(StandardCharsets.ISO_8859_1);
    if (result[0] < 0) {
      java.util.zip.CRC32C checksum = new java.util.zip.CRC32C();
      checksum.update(result, 0, result.length - 4);
      ByteBuffer.wrap(result)
          .order(ByteOrder.LITTLE_ENDIAN)
          .putInt(result.length - 4, (int) checksum.getValue());
    }
    return result;
  }
}
