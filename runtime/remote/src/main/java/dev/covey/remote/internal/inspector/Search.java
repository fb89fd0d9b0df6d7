package dev.covey.remote.internal.inspector;

import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Passes the entities that every word of a search fits: a part of a name, an id, or has:Type. */
final class Search implements Predicate<Entity> {
  private static final String HAS = "has:";

  private final World world;
  private final EntityRows rows;

  /** Each takes an entity and its name in lower case. */
  private final List<BiPredicate<Entity, String>> words;

  Search(String text, World world, EntityRows rows) {
    this.world = world;
    this.rows = rows;
    this.words = Pattern.compile("\\s+").splitAsStream(text).distinct().map(this::word).toList();
  }

  @Override
  public boolean test(Entity entity) {
    String name = rows.nameOf(entity).toLowerCase(Locale.ROOT);
    for (BiPredicate<Entity, String> word : words) {
      if (!word.test(entity, name)) {
        return false;
      }
    }
    return true;
  }

  private BiPredicate<Entity, String> word(String word) {
    if (word.startsWith(HAS)) {
      String name = word.substring(HAS.length());
      List<Class<?>> types =
          world.typeRegistry().typesWith(ReflectComponent.class).stream()
              .filter(type -> type.simpleName().equalsIgnoreCase(name))
              .<Class<?>>map(type -> type.key().rawType())
              .toList();
      return (entity, _) -> types.stream().anyMatch(type -> world.has(entity, type));
    }
    Entity identified = rows.withId(word);
    String part = word.toLowerCase(Locale.ROOT);
    return (entity, name) -> name.contains(part) || entity.equals(identified);
  }
}
