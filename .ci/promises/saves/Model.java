package saves;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Layout;
import dev.covey.annotation.Migrate;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.annotation.Unsigned;
import dev.covey.ecs.Entity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A game's types, with every shape of value. They may use only what the first release has. */
final class Model {
  private Model() {}

  /** Its variants, like the constants below, are not in the order of their names. */
  @Reflect
  sealed interface Item {
    record Sword(int edge) implements Item {}

    record Potion(int doses) implements Item {}

    record Nothing() implements Item {}

    @Reflect(tuple = true)
    record Coins(int count) implements Item {}

    record Bag(List<Item> items) implements Item {}
  }

  @Reflect
  enum Mood {
    WARY,
    CALM,
    ANGRY
  }

  @Reflect(tuple = true)
  record Cell(int column, int row) {}

  @Reflect
  record Tree<T>(T value, List<Tree<T>> branches) {}

  @Component
  @Reflect
  record Numbers(boolean z, byte b, short s, char c, int i, long l, float f, double d) {}

  @Component
  @Reflect
  record Naturals(@Unsigned byte b, @Unsigned short s, @Unsigned int i, @Unsigned long l) {}

  @Component(layout = Layout.INTERLEAVED)
  @Reflect
  record Span(
      float from, float to, int first, int last, long born, long dies, double low, double high) {}

  @Component(layout = Layout.REFERENCE)
  @Reflect
  record Title(String text, int rank) {}

  @Component(storage = Storage.SPARSE_SET)
  @Reflect
  record Stunned(float seconds) {}

  @Component
  @Reflect
  record Boss() {}

  @Component
  @Reflect(path = "camp.Torch")
  record Torch(int fuel, boolean lit) {
    @Default static final Torch NEW = new Torch(60, false);
  }

  @Component
  @Reflect(version = 2)
  record Health(float share) {
    @Reflect
    record V1(int percent) {}

    @Migrate(from = 1)
    static Health fromPercent(V1 old) {
      return new Health(old.percent() / 100f);
    }
  }

  @Component
  @Reflect
  record Guard(Entity post, List<Entity> friends) {}

  @Component
  @Reflect
  record Pack(
      @ReflectField(name = "größe") int size,
      String label,
      Mood mood,
      List<Item> items,
      Set<Mood> seen,
      Map<String, Item> slots,
      Optional<Item> held,
      OptionalLong bounty,
      @Nullable Cell home,
      @Nullable String motto,
      Tree<String> skills,
      UUID id,
      Duration played,
      Instant born,
      BigInteger debt,
      BigDecimal price,
      Vector3f heading,
      Matrix4f pose) {}

  @Resource
  @Reflect
  record Board(Map<Cell, Mood> cells, int turn) {}

  /** A class with fields, where the others are records. */
  @Resource
  @Reflect
  static final class Score {
    long points;
    String leader = "";

    @Override
    public boolean equals(Object other) {
      return other instanceof Score score && points == score.points && leader.equals(score.leader);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(points);
    }

    @Override
    public String toString() {
      return leader + " with " + points;
    }
  }
}
