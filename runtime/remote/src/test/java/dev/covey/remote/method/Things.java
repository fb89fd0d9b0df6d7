package dev.covey.remote.method;

import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectVariant;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.annotation.Unsigned;
import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** The types of the tests' game. */
final class Things {
  private Things() {}

  @Component
  @Reflect
  record Health(int points) {
    Health {
      if (points < 0) {
        throw new IllegalArgumentException("Health cannot be negative");
      }
    }
  }

  @Component(storage = Storage.SPARSE_SET)
  @Reflect
  record Stunned() {}

  @Component(immutable = true)
  @Reflect
  record Team(int number) {}

  @Component
  record Secret(int code) {}

  @Component
  @Reflect
  record Hunter(
      @Nullable Entity prey, Map<Entity, Integer> grudges, @Unsigned byte rank, Color tint) {}

  @Component
  @Reflect
  record Heading(Vector3f direction) {
    Heading {
      if (direction.length() > 1) {
        throw new IllegalArgumentException("A heading is at most 1 long");
      }
    }
  }

  @Component
  @Reflect
  record Note(String text) {}

  @Reflect(opaque = true)
  record Socket(int number) {}

  @Component
  @Reflect
  record Link(Socket socket) {}

  @Component
  @Reflect(
      aliases = {
        "bevy_render::view::visibility::Visibility",
        "bevy_camera::visibility::Visibility"
      })
  enum Shown {
    @ReflectVariant(aliases = "Inherited")
    INHERITED,
    @ReflectVariant(aliases = "Hidden")
    HIDDEN
  }

  @Resource
  @Reflect
  static final class Score {
    int total;
    List<Integer> rounds = new ArrayList<>();
  }

  @Reflect
  sealed interface Order {
    record Wait() implements Order {}

    record Walk(float speed, Optional<String> to) implements Order {}
  }

  @Event(target = "entity", propagate = ChildOf.class)
  @Reflect
  record Hit(Entity entity, int damage) {}

  @Event
  @Reflect
  record Bell() {}

  @Message
  @Reflect
  record Chat(String text) {}

  /** Adds points. */
  @ReflectFunction(name = "remote.heal")
  static Health heal(Health health, int points) {
    return new Health(health.points() + points);
  }

  @ReflectFunction(name = "remote.half")
  static int half(int number) {
    return number / 2;
  }

  @ReflectFunction(name = "remote.half")
  static double half(double number) {
    return number / 2;
  }
}
