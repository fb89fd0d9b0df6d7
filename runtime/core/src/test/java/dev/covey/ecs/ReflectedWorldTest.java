package dev.covey.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Changed;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Storage;
import dev.covey.app.App;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicOpaque;
import dev.covey.reflect.DynamicStruct;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectFromReflect;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReflectedWorldTest {
  @Component
  @Reflect(path = "farm.Perch")
  record Perch(int x, int y) {}

  @Component(storage = Storage.SPARSE_SET)
  @Reflect(path = "farm.Thirst")
  record Thirst(int level) {
    Thirst {
      if (level < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  @Component
  @Reflect(path = "farm.Basket")
  static final class Basket {
    int eggs;
    List<String> labels = new ArrayList<>();
  }

  @Component
  enum Secret {
    KEPT
  }

  @Bundle
  @Reflect
  record Animal(Perch perch, Thirst thirst) {}

  @Bundle
  @Reflect
  record Layer(Basket basket, Animal animal) {}

  @Resource
  @Reflect
  record Weather(int wind, int rain) {}

  @Resource
  @Reflect
  record Stock<T>(T item) {}

  @Resource
  record Log(List<String> lines) {}

  @GameSystem
  @Changed(Perch.class)
  static void perches(Entity entity, ResMut<Log> log) {
    log.get().lines().add("perch");
  }

  @GameSystem
  @Changed(Basket.class)
  static void baskets(Entity entity, ResMut<Log> log) {
    log.get().lines().add("basket");
  }

  @GameSystem
  static void weather(Res<Weather> weather, ResMut<Log> log) {
    if (weather.isChanged()) {
      log.get().lines().add("weather");
    }
  }

  private final App app = new App();
  private final World world = app.world();
  private final TypeRegistry registry = world.typeRegistry();
  private final ReflectComponent perch = data(Perch.class, ReflectComponent.class);
  private final ReflectBundle layer = data(Layer.class, ReflectBundle.class);
  private final ReflectResource weather = data(Weather.class, ReflectResource.class);
  private final Entity hen = world.spawn(new Perch(1, 2), new Thirst(3), new Basket(), Secret.KEPT);

  @Test
  void aToolEditsAComponentByItsPath() {
    ReflectComponent perch =
        registry.requireData(registry.get("farm.Perch"), ReflectComponent.class);
    perch.apply(world, hen, DynamicStruct.empty().with("x", DynamicOpaque.of(7)));

    assertThat(world.get(hen, Perch.class)).isEqualTo(new Perch(7, 2));
    Dynamic saved = perch.getDynamic(world, hen);
    assertThat(perch.remove(world, hen)).isTrue();
    assertThat(perch.has(world, hen)).isFalse();
    assertThatThrownBy(() -> perch.apply(world, hen, saved))
        .isInstanceOf(NoSuchComponentException.class);
    perch.applyOrInsert(world, hen, saved);
    assertThat(perch.get(world, hen)).isEqualTo(new Perch(7, 2));
  }

  @Test
  void listsOnlyWhatIsPresentAndReflected() {
    assertThat(world.componentTypes(hen))
        .containsExactly(Basket.class, Perch.class, Secret.class, Thirst.class);
    assertThat(ReflectComponent.allOn(world, hen))
        .hasToString("[farm.Basket, farm.Perch, farm.Thirst]");
    assertThat(ReflectComponent.allOn(world, world.spawn())).isEmpty();
    world.insertResource(new Log(List.of()));
    assertThat(weather.has(world)).isFalse();
    assertThat(ReflectResource.allIn(world)).isEmpty();
    weather.insert(world, new Weather(1, 2));
    assertThat(ReflectResource.allIn(world)).containsExactly(weather);
    assertThat(registry.data(Weather.class, ReflectComponent.class)).isEmpty();
    assertThat(registry.data(Perch.class, ReflectBundle.class)).isEmpty();
  }

  @Test
  void aWorldReflectsWhatItsOwnRegistryHolds() {
    World narrow = new World(TypeRegistry.ofBuiltIns().register(Perch.class));
    Entity entity = narrow.spawn(new Perch(1, 2), new Thirst(3));
    assertThat(ReflectComponent.allOn(narrow, entity)).hasToString("[farm.Perch]");
  }

  @Test
  void writesMarkChangesAndNothingElseDoes() {
    world.insertResource(new Weather(1, 2));
    app.addPlugins(new ReflectedWorldTestSystems());
    changes();
    layer.getDynamic(world, hen);
    assertThatThrownBy(() -> perch.apply(world, hen, struct("x", "text")))
        .isInstanceOf(ReflectException.class);
    assertThat(changes()).isEmpty();
    perch.apply(world, hen, struct("x", 5));
    weather.apply(world, struct("rain", 9));
    assertThat(changes()).containsExactlyInAnyOrder("perch", "weather");
    assertThat(weather.get(world)).isEqualTo(new Weather(1, 9));
    layer.apply(world, hen, struct("basket", struct("eggs", 4)));
    assertThat(changes()).containsExactly("basket");
    assertThat(world.get(hen, Basket.class).eggs).isEqualTo(4);
  }

  @Test
  void aRefusedBundleWriteChangesNoComponent() {
    Dynamic before = layer.getDynamic(world, hen);
    Dynamic patch =
        struct("basket", struct("eggs", 4)).with("animal", struct("thirst", struct("level", -1)));
    assertThatThrownBy(() -> layer.apply(world, hen, patch)).hasMessageContaining("negative");
    assertThatThrownBy(() -> layer.insert(world, hen, patch)).isInstanceOf(ReflectException.class);
    assertThatThrownBy(() -> layer.insert(world, hen, new Layer(new Basket(), null)))
        .hasMessageContaining("Field animal");
    assertThatThrownBy(() -> perch.insert(world, hen, new Thirst(0)))
        .hasMessageContaining("Expected farm.Perch");
    assertThat(layer.getDynamic(world, hen)).isEqualTo(before);
  }

  @Test
  void nestedBundlesAreInsertedAndRemovedWhole() {
    Entity chick = world.spawn(Secret.KEPT);
    assertThat(layer.has(world, chick)).isFalse();
    layer.insert(world, chick, layer.getDynamic(world, hen));
    assertThat(layer.has(world, chick)).isTrue();
    assertThat(world.get(chick, Thirst.class)).isEqualTo(new Thirst(3));
    assertThat(layer.remove(world, chick)).isTrue();
    assertThat(layer.remove(world, chick)).isFalse();
    assertThat(world.componentTypes(chick)).containsExactly(Secret.class);
  }

  @Test
  void copiesShareNothingWithTheSource() {
    world.get(hen, Basket.class).labels.add("brown");
    World other = new World();
    Entity twin = other.spawn();
    for (ReflectComponent component : ReflectComponent.allOn(world, hen)) {
      component.copy(world, hen, other, twin);
    }
    Entity triplet = other.spawn();
    layer.copy(world, hen, other, triplet);
    world.get(hen, Basket.class).labels.clear();
    for (Entity copy : List.of(twin, triplet)) {
      assertThat(other.get(copy, Basket.class).labels).containsExactly("brown");
      assertThat(other.get(copy, Perch.class)).isEqualTo(new Perch(1, 2));
    }
  }

  @Test
  void eachInstantiationOfAResourceIsItsOwn() {
    TypeKey<Stock<String>> words = TypeKey.generic(Stock.class, TypeKey.of(String.class));
    TypeKey<Stock<Integer>> numbers = TypeKey.generic(Stock.class, TypeKey.of(Integer.class));
    world.insertResource(words, new Stock<>("hay"));
    world.insertResource(numbers, new Stock<>(3));
    World other = new World();
    for (ReflectResource resource : ReflectResource.allIn(world)) {
      resource.copy(world, other);
      assertThat(resource.remove(world)).isTrue();
    }
    assertThat(world.resourceTypes()).isEmpty();
    assertThat(other.resource(words).item()).isEqualTo("hay");
    assertThat(other.resource(numbers).item()).isEqualTo(3);
  }

  @Test
  void insertBuildsThroughRegisteredData() {
    registry.registerData(
        Perch.class, ReflectFromReflect.class, ReflectFromReflect.of(dynamic -> new Perch(8, 8)));
    perch.insert(world, hen, DynamicOpaque.of("corner"));
    assertThat(world.get(hen, Perch.class)).isEqualTo(new Perch(8, 8));
  }

  private List<String> changes() {
    world.insertResource(new Log(new ArrayList<>()));
    app.update();
    return world.resource(Log.class).lines();
  }

  private <D> D data(Class<?> type, Class<D> kind) {
    return registry.data(type, kind).orElseThrow();
  }

  private static DynamicStruct struct(String field, Object value) {
    return DynamicStruct.empty()
        .with(field, value instanceof Dynamic dynamic ? dynamic : DynamicOpaque.of(value));
  }
}
