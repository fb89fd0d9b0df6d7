package dev.covey.tests.roundtrip;

import dev.covey.ecs.Entity;
import dev.covey.tests.generated.Dice;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The making of one value, without Covey's help. It notes what is awkward in it, and where. */
final class Draw {
  final Dice dice;
  final List<Entity> entities;
  final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
  final Set<String> awkwardFields = new TreeSet<>();
  final Set<String> awkwardTypes = new TreeSet<>();
  private final ClassLoader loader;
  private final Deque<String> fields = new ArrayDeque<>();

  /** One kind to a value, so that the refusal of one does not hide the loss of another. */
  private final @Nullable Quirk allowed;

  Draw(long seed, ClassLoader loader, List<Entity> entities, @Nullable Quirk allowed) {
    this.dice = new Dice(seed);
    this.loader = loader;
    this.entities = entities;
    this.allowed = allowed;
  }

  /** Decides whether to be awkward in this way here. */
  boolean dares(Quirk quirk) {
    boolean dares = quirk == allowed && dice.oneIn(quirk == Quirk.UNDECLARED_NULL ? 5 : 2);
    if (dares) {
      note(quirk);
    }
    return dares;
  }

  void note(Quirk quirk) {
    quirks.add(quirk);
    awkwardFields.addAll(fields);
  }

  /** A warning names a field or, for a collection inside another value, its type. */
  List<String> awkwardPlaces() {
    return Stream.concat(awkwardFields.stream(), awkwardTypes.stream()).toList();
  }

  /** A size for a collection. Deep ones are small, and some outgrow a hash table's first size. */
  int size() {
    return fields.size() > 4 ? 0 : fields.size() == 1 && dice.oneIn(8) ? 14 : dice.below(4);
  }

  @Nullable Object field(String name, Shape shape) {
    fields.push(name);
    Object value = shape.make(this);
    fields.pop();
    return value;
  }

  Class<?> declared(String name) {
    try {
      return loader.loadClass("game.Game$" + name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Calls the only constructor of a declared class. */
  Object construct(String name, @Nullable Object... arguments) {
    try {
      Constructor<?> constructor = declared(name).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Writes a field of a declared class, past its setter. */
  void set(Object owner, String className, String name, @Nullable Object value) {
    try {
      Field field = declared(className).getDeclaredField(name);
      field.setAccessible(true);
      field.set(owner, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
