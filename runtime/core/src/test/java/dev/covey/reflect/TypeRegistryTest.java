package dev.covey.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.reflect.Fixtures.Handle;
import dev.covey.reflect.Fixtures.Health;
import dev.covey.reflect.Fixtures.Hen;
import dev.covey.reflect.Fixtures.Other;
import dev.covey.reflect.Fixtures.Point;
import dev.covey.reflect.Fixtures.Range;
import dev.covey.reflect.Fixtures.Route;
import dev.covey.reflect.Fixtures.Settings;
import dev.covey.reflect.spi.TypeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TypeRegistryTest {
  private static final String HERE = "dev.covey.reflect.Fixtures.";

  private final TypeRegistry registry = TypeRegistry.discover();

  @Test
  void findsATypeByEachOfItsNames() {
    assertSame(registry.get(Point.class), registry.get(HERE + "Point"));
    ReflectType<Settings> settings = registry.get(Settings.class);
    assertSame(settings, registry.get("game.Settings"));
    assertSame(settings, registry.get("old::Options"));
    assertEquals(Optional.empty(), registry.find(HERE + "Settings"));
    assertEquals(HERE + "Hen", registry.findByShortPath("Hen").orElseThrow().typePath());
  }

  @Test
  void eachInstantiationInAFieldHasItsOwnPath() {
    ReflectType<?> range = registry.get(HERE + "Range<java.lang.Float>");
    assertEquals("Range<Float>", range.shortPath());
    assertSame(range, registry.get(TypeKey.generic(Range.class, TypeKey.of(Float.class))));
    assertSame(
        registry.get(HERE + "Handle<java.lang.Thread>"),
        TypeRegistry.discover().get(TypeKey.generic(Handle.class, TypeKey.of(Thread.class))));
    assertEquals(Kind.LIST, registry.get("java.util.List<java.lang.String?>").kind());
  }

  @Test
  void aSharedShortPathFindsNeither() {
    TypeRegistry own = TypeRegistry.ofBuiltIns().register(Health.class).register(Health.class);
    assertEquals(HERE + "Health", own.findByShortPath("Health").orElseThrow().typePath());
    assertEquals(Optional.empty(), own.register(Other.Health.class).findByShortPath("Health"));
  }

  @Test
  void registrationIncludesFieldTypesAndNoOthers() {
    TypeRegistry own = TypeRegistry.ofBuiltIns().register(Route.class);
    assertEquals(HERE + "Point", own.get(Point.class).typePath());
    assertTrue(failure(() -> own.get(Hen.class)).contains("not in this registry"));
  }

  @Test
  void aClashingPathIsRefused() {
    TypeRegistry own = TypeRegistry.ofBuiltIns().register(Settings.class);
    ReflectType<Thread> rival = new OpaqueType<>(new TypeSource<>(Thread.class, "game.Settings"));
    assertTrue(failure(() -> own.register(rival)).contains("java.lang.Thread"));
    assertEquals(Settings.class, own.get("game.Settings").key().rawType());
    assertEquals(Kind.OPAQUE, own.register(OpaqueType.of(Thread.class)).get(Thread.class).kind());
  }

  @Test
  void aMissSaysWhatToDo() {
    assertTrue(failure(() -> registry.get(Other.class)).contains("Annotate it with @Reflect"));
    assertTrue(failure(() -> registry.get(Range.class)).contains("TypeKey.generic"));
    assertTrue(failure(() -> registry.get("Hen")).contains(HERE + "Hen"));
  }

  @Test
  void aMistypedPathNamesTheNearest() {
    assertTrue(failure(() -> registry.get("game.Setitngs")).endsWith("mean game.Settings?"));
    assertTrue(failure(() -> registry.get("Ruote")).endsWith("mean " + HERE + "Route?"));
    assertTrue(
        failure(() -> registry.get("moved.Range<java.lang.Float>")).contains(HERE + "Range<"));
    assertTrue(failure(() -> registry.get("unlike.Anything")).contains("Annotate the type"));
    assertTrue(failure(() -> registry.get("x".repeat(100_000))).contains("longer than 4096"));
  }

  @Test
  void aClashWithADiscoveredTypeIsRefusedBeforeItIsUsed() {
    ReflectType<Thread> rival = new OpaqueType<>(new TypeSource<>(Thread.class, "game.Settings"));
    assertTrue(failure(() -> registry.register(rival)).contains("is claimed by"));
    assertEquals(Settings.class, registry.get("game.Settings").key().rawType());
  }

  @Test
  void mutuallyRecursiveTypesResolveFromManyThreads() throws Exception {
    List<Callable<Object>> tasks = new ArrayList<>();
    for (String name : List.of("Hen", "Egg", "Hen", "Egg")) {
      tasks.add(() -> inside(inside(registry.findByShortPath(name).orElseThrow())).simpleName());
    }
    ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
    try {
      List<Object> names = new ArrayList<>();
      for (Future<Object> result : threads.invokeAll(tasks)) {
        names.add(result.get());
      }
      assertEquals(List.of("Hen", "Egg", "Hen", "Egg"), names);
    } finally {
      threads.shutdown();
    }
  }

  private static ReflectType<?> inside(ReflectType<?> type) {
    return ((OptionalType<?, ?>) ((StructType<?>) type).field(0).type()).elementType();
  }

  private static String failure(Runnable action) {
    return assertThrows(ReflectException.class, action::run).getMessage();
  }
}
