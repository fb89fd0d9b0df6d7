package dev.covey.serial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.DynamicMap;
import dev.covey.reflect.DynamicOpaque;
import dev.covey.reflect.DynamicStruct;
import dev.covey.reflect.Equality;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneFormat;
import dev.covey.scene.Scenes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ValuesComeBackTest {
  private static final TypeRegistry TYPES = TypeRegistry.discover();
  private static final List<Format<?>> FORMATS =
      List.of(new Ron(TYPES), new Json(TYPES), new Postcard(TYPES));

  @Reflect
  static class Weapon {
    int damage = 1;
  }

  @Reflect(path = "kept.Bow")
  static class Bow extends Weapon {
    int arrows = 20;
  }

  @Reflect
  static class Leash extends Weapon {
    Map<Integer, Entity> pets = new TreeMap<>(Comparator.reverseOrder());
  }

  @Reflect
  static class Club extends Weapon {}

  @Component
  @Reflect
  static class Hand {
    Weapon held = new Weapon();
    List<Weapon> spare = new ArrayList<>();
  }

  @Reflect
  static class Box<T> {
    List<T> items = new ArrayList<>();
  }

  @Reflect
  static class Crate<T> extends Box<T> {
    int nails;
  }

  @Component
  @Reflect
  record Freight(Box<String> box) {}

  @Reflect
  record Spot(Vector3f at) {}

  @Component
  @Reflect
  record Turns(Queue<Integer> due) {}

  @Component
  @Reflect
  record Stock(Map<String, Integer> counts) {}

  @Component
  @Reflect
  record Bag(Collection<String> things) {}

  enum Side {
    LEFT,
    RIGHT {
      @Override
      public String toString() {
        return "right";
      }
    }
  }

  @Component
  @Reflect
  record Sides(Map<Side, Side> turns) {}

  @Reflect
  record Cell(int x, int y) {}

  @Reflect
  record Grid(Map<Cell, Integer> tiles) {}

  @Component
  @Reflect
  static class Frontier {
    TreeSet<Cell> open = new TreeSet<>(Comparator.comparingInt(Cell::y));
    final Map<String, Integer> recent =
        new LinkedHashMap<>(16, 0.75f, true) {
          @Override
          protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > 2;
          }
        };
  }

  @Component
  @Reflect
  record Ranking(Set<Cell> cells) {
    Ranking {
      Set<Cell> sorted = new TreeSet<>(Comparator.comparingInt(Cell::y));
      sorted.addAll(cells);
      cells = sorted;
    }
  }

  @Component
  @Reflect
  static class Health {
    private int now = 10;
    private int shield;
    private int max = 10;

    int getNow() {
      return now;
    }

    void setNow(int value) {
      now = Math.min(value, max);
    }

    int getShield() {
      return shield;
    }

    void setShield(int value) {
      if (value > 100 && value > max) {
        throw new IllegalArgumentException("too much");
      }
      shield = value;
    }

    int getMax() {
      return max;
    }

    void setMax(int value) {
      max = value;
    }
  }

  @Component
  @Reflect
  record Phrase(List<String> words) {}

  @Reflect
  record Beat() {}

  @Reflect
  record Rhythm(List<Beat> beats) {}

  @Test
  void aLibrarysImmutableListComesBackEqual() {
    for (Phrase back : everyWay(Phrase.class, new Phrase(new ImmutableWords()))) {
      assertEquals(List.of("word0", "word1"), back.words());
    }
  }

  @Test
  void postcardWritesNoMoreEmptyItemsThanItReads() {
    Postcard postcard = new Postcard(TYPES);
    ReflectType<Rhythm> type = TYPES.get(Rhythm.class);
    Rhythm longest = new Rhythm(Collections.nCopies(100_001, new Beat()));
    assertEquals(longest, postcard.fromBytes(type, postcard.toBytes(type, longest)));
    Rhythm tooLong = new Rhythm(Collections.nCopies(100_002, new Beat()));
    assertRefused(SerialException.class, () -> postcard.toBytes(type, tooLong), "beats", "no data");
  }

  private static <T> List<T> copies(Class<T> javaClass, T value) {
    ReflectType<T> type = TYPES.get(javaClass);
    World world = new World();
    Entity entity = world.spawn(value);
    world.snapshot().restore();
    return List.of(
        type.deepClone(value),
        type.fromReflect(type.toDynamic(value)),
        world.get(entity, javaClass));
  }

  private static <T> List<T> fromScenes(Class<T> javaClass, T value) {
    List<T> loaded = new ArrayList<>();
    for (SceneFormat format : List.of(SceneFormat.RON, SceneFormat.JSON, SceneFormat.BINARY)) {
      World world = new World();
      world.spawn(value);
      Scenes scenes = new Scenes(TYPES);
      Scene scene = scenes.fromBytes(scenes.toBytes(Scene.of(world), format), "save");
      loaded.add(world.get(scene.spawn(world).entities().get(0), javaClass));
    }
    return loaded;
  }

  private static <T> List<T> everyWay(Class<T> javaClass, T value) {
    ReflectType<T> type = TYPES.get(javaClass);
    List<T> all = new ArrayList<>(copies(javaClass, value));
    all.addAll(fromScenes(javaClass, value));
    FORMATS.forEach(format -> all.add(format.fromBytes(type, format.toBytes(type, value))));
    return all;
  }

  private static void assertRefused(
      Class<? extends RuntimeException> kind, Executable work, String... words) {
    String message = String.valueOf(assertThrows(kind, work).getMessage());
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }

  private static Hand holding(Weapon weapon) {
    Hand hand = new Hand();
    hand.held = weapon;
    return hand;
  }

  @Test
  void subclassesKeepTheirClass() {
    Bow bow = new Bow();
    bow.arrows = 7;
    Hand hand = holding(new Club());
    // Enough for a mark to lie across the end of a reader's buffer.
    for (int i = 0; i < 100; i++) {
      hand.spare.addAll(List.of(new Weapon(), bow));
    }
    ReflectType<Hand> type = TYPES.get(Hand.class);
    List<Hand> all = everyWay(Hand.class, hand);
    all.add(type.apply(new Hand(), type.toDynamic(hand)));
    for (Hand back : all) {
      assertEquals(Club.class, back.held.getClass());
      assertEquals(Weapon.class, back.spare.get(198).getClass());
      assertEquals(7, assertInstanceOf(Bow.class, back.spare.get(199)).arrows);
    }
    assertEquals(Weapon.class, type.apply(hand, type.toDynamic(new Hand())).held.getClass());
  }

  @Test
  void aSceneListsASubclassAndReplacesItsEntities() {
    World world = new World();
    Entity owner = world.spawn();
    Leash leash = new Leash();
    leash.pets.putAll(Map.of(1, owner, 9, owner));
    world.insert(owner, holding(leash));
    Scenes scenes = new Scenes(TYPES);
    String text = scenes.toText(Scene.of(world));
    assertTrue(text.contains("fields: [\"damage\", \"pets\"]"), text);

    Entity copy = scenes.fromText(text).spawn(world).entities().get(0);
    Leash loaded = assertInstanceOf(Leash.class, world.get(copy, Hand.class).held);
    assertEquals(
        List.of(Map.entry(9, copy), Map.entry(1, copy)), List.copyOf(loaded.pets.entrySet()));
  }

  @Test
  void aGenericSubclassTakesTheArgumentsOfItsBase() {
    Crate<String> crate = new Crate<>();
    crate.items.add("tea");
    crate.nails = 4;
    for (Freight back : everyWay(Freight.class, new Freight(crate))) {
      assertEquals(4, ((Crate<String>) back.box()).nails);
      assertEquals(List.of("tea"), back.box().items);
    }
  }

  @Test
  void theClassCountsForEqualityAndTheStateHash() {
    assertEquals(Equality.UNEQUAL, TYPES.get(Weapon.class).reflectEquals(new Club(), new Weapon()));
    World plain = new World();
    plain.spawn(new Hand());
    World armed = new World();
    armed.spawn(holding(new Club()));
    assertNotEquals(plain.snapshot().hash(), armed.snapshot().hash());
  }

  @Test
  void aPatchWithoutATypeReachesTheFieldsOfASubclass() {
    Bow bow = new Bow();
    TYPES.get(Weapon.class).apply(bow, DynamicStruct.empty().with("arrows", DynamicOpaque.of(3)));
    assertEquals(3, bow.arrows);
  }

  @Test
  void onlyASubclassIsNamedInData() {
    ReflectType<Weapon> type = TYPES.get(Weapon.class);
    Json json = new Json(TYPES);
    assertArrayEquals(new byte[] {2}, new Postcard(TYPES).toBytes(type, new Weapon()));
    assertEquals("{\"damage\":1}", json.toText(type, new Weapon()));
    assertEquals("[\"kept.Bow\",{\"damage\":1,\"arrows\":20}]", json.toText(type, new Bow()));
    assertRefused(
        SerialException.class,
        () -> json.fromText(type, "[\"java.lang.String\",\"x\"]"),
        "no registered subclass");
    Json narrow = new Json(TypeRegistry.ofBuiltIns().register(Weapon.class));
    assertRefused(SerialException.class, () -> narrow.toText(type, new Bow()), "Register");
    assertRefused(
        SerialException.class,
        () -> narrow.fromText(type, json.toText(type, new Bow())),
        "no registered subclass");
  }

  @Test
  void aSubclassWithoutReflectionIsRefused() {
    ReflectType<Hand> type = TYPES.get(Hand.class);
    Hand hand = holding(new Weapon() {});
    assertRefused(ReflectException.class, () -> type.deepClone(hand), "Hand.held", "@Reflect");
    ReflectType<Spot> spots = TYPES.get(Spot.class);
    Spot spot = new Spot(new Vector3f() {});
    assertRefused(ReflectException.class, () -> spots.deepClone(spot), "Spot.at");
    for (Format<?> format : FORMATS) {
      assertRefused(
          SerialException.class, () -> format.toBytes(type, hand), "Hand.held", "@Reflect");
      assertRefused(SerialException.class, () -> format.toBytes(spots, spot), "Spot.at");
    }
  }

  @Test
  void aPriorityQueueIsKeptOrRefused() {
    Turns turns = new Turns(new PriorityQueue<>(Comparator.reverseOrder()));
    turns.due().addAll(List.of(1, 5, 3));
    List<Turns> all = fromScenes(Turns.class, turns);
    all.addAll(copies(Turns.class, turns));
    for (Turns back : all) {
      back.due().add(9);
      assertEquals(List.of(9, 5), List.of(back.due().remove(), back.due().remove()));
    }
    for (Format<?> format : FORMATS) {
      assertRefused(
          SerialException.class,
          () -> format.toBytes(TYPES.get(Turns.class), turns),
          "Turns.due",
          "PriorityQueue");
    }
  }

  @Test
  void mapsAndSetsKeepTheirClassInCopiesAndScenes() {
    List<Supplier<Map<String, Integer>>> kinds =
        List.of(
            TreeMap::new,
            () -> new TreeMap<>(Comparator.reverseOrder()),
            ConcurrentHashMap::new,
            () -> new LinkedHashMap<>(16, 0.75f, true));
    for (Supplier<Map<String, Integer>> kind : kinds) {
      Map<String, Integer> original = kind.get();
      List.of("m", "z", "b").forEach(key -> original.put(key, 1));
      List<Stock> all = fromScenes(Stock.class, new Stock(original));
      all.addAll(copies(Stock.class, new Stock(original)));
      List.of("m", "c").forEach(key -> original.put(key, 2));
      for (Stock back : all) {
        List.of("m", "c").forEach(key -> back.counts().put(key, 2));
        assertEquals(original.getClass(), back.counts().getClass());
        assertEquals(original.toString(), back.counts().toString());
      }
    }
    fromScenes(Bag.class, new Bag(Set.of("a")))
        .forEach(back -> assertEquals(Set.of("a"), back.things()));
    Sides sides = new Sides(new EnumMap<>(Map.of(Side.RIGHT, Side.RIGHT)));
    fromScenes(Sides.class, sides).forEach(back -> assertInstanceOf(EnumMap.class, back.turns()));
    everyWay(Sides.class, sides).forEach(back -> assertEquals(sides, back));
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage") // In a Map field is where it gets lost.
  void copiesKeepIdentityAndStayUnmodifiable() {
    Map<String, Integer> twins = new IdentityHashMap<>();
    twins.put("a", 1);
    twins.put(new String(new char[] {'a'}), 2);
    copies(Stock.class, new Stock(twins)).forEach(back -> assertEquals(2, back.counts().size()));
    for (Bag back : copies(Bag.class, new Bag(List.of("a")))) {
      assertThrows(UnsupportedOperationException.class, () -> back.things().add("b"));
    }
  }

  @Test
  void aHashMapIteratesAsItDidAndACopyGoesOnAlike() {
    Random random = new Random(17);
    Map<String, Integer> original = new HashMap<>();
    for (int i = 0; i < 300; i++) {
      original.put("k" + random.nextInt(), i);
    }
    original.values().removeIf(value -> value >= 20);
    for (Stock back : everyWay(Stock.class, new Stock(original))) {
      assertEquals(original.toString(), back.counts().toString());
    }
    List<Stock> copies = copies(Stock.class, new Stock(original));
    for (int i = 0; i < 500; i++) {
      String key = "n" + random.nextInt();
      original.put(key, 0);
      copies.forEach(copy -> copy.counts().put(key, 0));
    }
    copies.forEach(copy -> assertEquals(original.toString(), copy.counts().toString()));
  }

  @Test
  void anOwnerSuppliesItsComparator() {
    List<Cell> byRow = List.of(new Cell(9, 1), new Cell(1, 2));
    Frontier frontier = new Frontier();
    frontier.open.addAll(byRow);
    List.of("a", "b").forEach(key -> frontier.recent.put(key, 0));
    for (Frontier back : everyWay(Frontier.class, frontier)) {
      assertEquals(byRow, List.copyOf(back.open));
      List.of("a", "c").forEach(key -> back.recent.put(key, 0));
      assertEquals(Set.of("a", "c"), back.recent.keySet());
    }
    for (Ranking back : everyWay(Ranking.class, new Ranking(Set.copyOf(byRow)))) {
      assertEquals(byRow, List.copyOf(back.cells()));
    }
    frontier.open = new TreeSet<>(Comparator.comparingInt(Cell::x));
    frontier.open.addAll(byRow);
    assertRefused(SerialException.class, () -> fromScenes(Frontier.class, frontier), "comparator");
  }

  @Test
  void settersAreCalledInAnOrderThatWorks() {
    ReflectType<Health> type = TYPES.get(Health.class);
    for (int shield : List.of(0, 150)) {
      Health health = new Health();
      health.setMax(200);
      health.setNow(80);
      health.setShield(shield);
      List<Health> all = everyWay(Health.class, health);
      all.add(type.apply(new Health(), type.toDynamic(health)));
      all.forEach(
          back -> assertEquals(List.of(80, shield), List.of(back.getNow(), back.getShield())));
    }
  }

  @Test
  void aStateThatNoSetterReachesIsRefused() {
    ReflectType<Health> type = TYPES.get(Health.class);
    Health health = new Health();
    health.setMax(100);
    health.setNow(80);
    health.setMax(5);
    assertRefused(ReflectException.class, () -> type.deepClone(health), "Health.now", "80 into 5");
    for (Format<?> format : FORMATS) {
      assertRefused(SerialException.class, () -> format.toBytes(type, health), "Health.now");
    }
  }

  @Test
  void theCellsOfAGridHashApart() {
    Map<Cell, Integer> tiles = new HashMap<>();
    for (int i = 0; i < 10_000; i++) {
      tiles.put(new Cell(i % 100, i / 100), i);
    }
    Dynamic grid = TYPES.get(Grid.class).toDynamic(new Grid(tiles));
    DynamicMap map =
        assertInstanceOf(DynamicMap.class, ((DynamicStruct) grid).fields().get("tiles"));
    assertTrue(
        map.entries().stream().map(entry -> entry.getKey().hashCode()).distinct().count() > 9_900);
  }

  @Test
  @SuppressWarnings("NullAway") // The null is the fault.
  void aFailedSaveNamesTheField() {
    for (Format<?> format : FORMATS) {
      assertRefused(
          SerialException.class,
          () -> format.toBytes(TYPES.get(Freight.class), new Freight(null)),
          "Freight.box");
    }
  }
}
