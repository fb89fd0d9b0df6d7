package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Migrate;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.serial.SerialException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each case saves a type of "past", moves it to "gone" in the file, and reads it by alias. */
class SceneEvolutionTest {
  @Reflect(path = "past.Part")
  record OldPart(int percent) {}

  @Component
  @Reflect(path = "past.Hero")
  record OldHero(int hp, String dropped, float speed, short level, int gold, OldPart part) {}

  @Reflect(aliases = "gone.Part", version = 3)
  record Part(float share) {
    @Reflect
    record First(int percent) {}

    @Reflect
    record Second(int permille) {}

    @Migrate(from = 1)
    static Second finer(First old) {
      return new Second(old.percent() * 10);
    }

    @Migrate(from = 2)
    static Part asShare(Second old) {
      return new Part(old.permille() / 1000f);
    }
  }

  @Component
  @Reflect(aliases = "gone.Hero")
  record Champion(
      Part part,
      double gold,
      int level,
      double speed,
      @ReflectField(aliases = "hp") long health,
      int added) {}

  @Component
  @Reflect(path = "past.Lamp")
  record OldLamp(int power, int range) {
    @Default static final OldLamp USUAL = new OldLamp(60, 5);
  }

  @Component
  @Reflect(aliases = "gone.Lamp")
  record Lamp(@ReflectField(aliases = "power") int watts, int range, int hue) {
    @Default static final Lamp USUAL = new Lamp(100, 8, 30);
  }

  @Component
  @Reflect(path = "past.Fuel")
  record OldFuel(int litres, Entity tank) {}

  @Component
  @Reflect(path = "next.Fuel", aliases = "gone.Fuel", version = 2)
  record Fuel(int millilitres, Entity tank) {
    @Reflect
    record Coarse(int litres, Entity tank) {}

    @Migrate(from = 1)
    static Fuel finer(Coarse old) {
      return new Fuel(old.litres() * 1000, old.tank());
    }
  }

  private static final List<SceneFormat> FORMATS =
      List.of(SceneFormat.RON, SceneFormat.JSON, SceneFormat.BINARY);
  private final World old = new World();

  private Scene reopened(SceneFormat format, String from, String to) {
    return Saved.SCENES.fromBytes(
        Saved.edited(Saved.SCENES.toBytes(Scene.of(old), format), from, to), format.name());
  }

  private void assertBecomes(Object saved, Object expected) {
    Entity entity = old.spawn(saved);
    for (SceneFormat format : FORMATS) {
      World world = new World();
      Scene scene = reopened(format, "past.", "gone.");
      for (Scene each : List.of(scene, Saved.through(scene, format))) {
        assertThat(
                (Object) world.get(each.spawn(world).entity(entity.index()), expected.getClass()))
            .as(format.name())
            .isEqualTo(expected);
      }
    }
  }

  @Test
  void fieldsAreAddedRemovedReorderedRenamedWidenedAndMigrated() {
    assertBecomes(
        new OldHero(7, "x", 1.5f, (short) -3, 12, new OldPart(50)),
        new Champion(new Part(0.5f), 12, -3, 1.5, 7, 0));
  }

  @Test
  void aWidenedFloatIsTheSameInEveryFormat() {
    assertBecomes(
        new OldHero(0, "", 0.1f, (short) 0, 0, new OldPart(0)),
        new Champion(new Part(0), 0, 0, 0.1, 0, 0));
  }

  @Test
  void aFieldLeftOutKeepsTheDefaultOfItsTime() {
    assertBecomes(OldLamp.USUAL, new Lamp(60, 5, 30));
    assertBecomes(new OldLamp(100, 5), new Lamp(100, 5, 30));
  }

  @Test
  void aMigratedReferenceIsRemapped() {
    Entity tank = old.spawn();
    old.insert(tank, new OldFuel(2, tank));
    for (SceneFormat format : FORMATS) {
      World world = new World();
      world.spawn();
      Entity entity = reopened(format, "past.", "gone.").spawn(world).entities().get(0);
      assertThat(world.get(entity, Fuel.class)).isEqualTo(new Fuel(2000, entity));
    }
  }

  @Test
  void anExportToBevyIsNotMigratedAgain() {
    Champion champion = new Champion(new Part(0.5f), 1, 2, 3, 4, 5);
    old.spawn(champion, new Fuel(7, old.spawn()));
    String text =
        new String(Saved.SCENES.toBytes(Scene.of(old), SceneFormat.BEVY), StandardCharsets.UTF_8);
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      World world = new World();
      Entity entity =
          Saved.SCENES
              .fromBytes(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset), "in")
              .spawn(world)
              .entities()
              .get(0);
      assertThat(world.get(entity, Champion.class)).isEqualTo(champion);
      assertThat(world.get(entity, Fuel.class).millilitres()).isEqualTo(7);
    }
  }

  @Test
  void aNewerTypeIsRefused() {
    old.spawn(new Fuel(1, old.spawn()));
    for (SceneFormat format : FORMATS) {
      assertThatThrownBy(() -> reopened(format, "next.", "past."))
          .isInstanceOf(SerialException.class)
          .hasMessageContainingAll("Fuel", "version 2");
    }
  }

  @Test
  void aNewerFormatIsRefusedByName() {
    assertThatThrownBy(() -> reopened(SceneFormat.RON, "covey: 1", "covey: 3"))
        .hasMessageContaining("scene format 3");
    assertThatThrownBy(() -> reopened(SceneFormat.BINARY, "\r\n\1", "\r\n\3"))
        .hasMessageContaining("scene format 3");
    assertThatThrownBy(() -> Saved.SCENES.fromText("{\"novel\": [], \"covey\": 3}"))
        .hasMessageContaining("scene format 3");
  }
}
