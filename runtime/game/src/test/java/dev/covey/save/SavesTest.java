package dev.covey.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.DespawnOnExit;
import dev.covey.app.NextState;
import dev.covey.app.State;
import dev.covey.app.States;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import dev.covey.scene.Scene;
import dev.covey.scene.Scenes;
import dev.covey.serial.SerialException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavesTest {
  enum Stage {
    MENU,
    LEVEL
  }

  @Component
  @Reflect
  record Bat(int health, Entity prey) {}

  @Reflect
  record Region(int left, int top) {}

  @Reflect
  record Atlas(String name, List<Region> regions) {}

  @Component
  @Reflect
  record Look(int frame, Optional<Atlas> atlas, List<Region> own) {}

  @Component
  @Reflect
  record Sign(String words) {}

  @Component
  record Secret(int number) {}

  @Resource
  @Reflect
  record Score(int points) {}

  @TempDir Path folder;
  private final App app = app(new SavePlugin());
  private final World world = app.world();

  private static App app(SavePlugin plugin) {
    App made = new App().addPlugins(plugin).addState(Stage.LEVEL);
    made.update();
    return made;
  }

  @Test
  void savesHoldTheirOwnMomentAndFinishInOrderOnClose() {
    Path file = folder.resolve("game.bin");
    Saves saves = world.resource(Saves.class);
    List<Region> own = new ArrayList<>();
    world.spawn(new Look(0, Optional.empty(), own));
    for (int points = 1; points <= 5; points++) {
      app.insertResource(new Score(points));
      saves.save(file);
      app.update();
      own.add(new Region(points, 0));
    }
    app.close();
    App next = app(new SavePlugin());
    Colony.load(next, file).throwIfFailed();
    assertThat(next.world().resource(Score.class)).isEqualTo(new Score(5));
    assertThat(next.world().query(Look.class).single().own()).hasSize(4);
  }

  @Test
  void aFailedSaveIsReportedAndKeepsTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("game.bin"), "old");
    MessageReader<SaveReport> reports = world.messageReader(SaveReport.class);
    world.spawn(new Sign(null));
    assertThat(Colony.save(app, file).failure().orElseThrow()).hasMessageContaining("Sign.words");
    assertThat(reports.read()).hasSize(1);
    assertThat(file).hasContent("old");
    world.resource(Saves.class).save(file);
    assertThatThrownBy(app::close).hasMessageContaining("Sign.words");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LEVEL", "Stage", "points", "covey.SavedGame"})
  void aFailedLoadChangesNothing(String spoiled) throws IOException {
    Path file = folder.resolve("game.ron");
    app.insertResource(new Score(1));
    Colony.save(app, file).throwIfFailed();
    Files.writeString(
        file,
        Files.readString(file).replace(spoiled + (spoiled.equals("points") ? ": 1" : ""), "Gone"));
    world.spawn(new Sign("mine"));
    long before = world.stateHash();
    assertThat(Colony.load(app, file).failure().orElseThrow())
        .isInstanceOf(SerialException.class)
        .hasMessageContaining("game.ron");
    assertThat(world.stateHash()).isEqualTo(before);
  }

  @Test
  void aLoadEndsTheScopesOfTheStateItLeavesAndRunsNoEntry() {
    Path file = folder.resolve("game.json");
    Entity sign = world.spawn(new Sign("a"), new DespawnOnExit(Stage.LEVEL));
    Colony.save(app, file).throwIfFailed();
    world.resource(NextState.key(Stage.class)).set(Stage.MENU);
    app.update();
    Entity menu = world.spawn(new Unsaved(), new DespawnOnExit(Stage.MENU));
    app.addSystems(
        States.onEnter(Stage.LEVEL),
        SystemDescriptor.of(
            "enter",
            _ ->
                () -> {
                  throw new AssertionError("entered");
                }));
    world.resource(Saves.class).load(file);
    app.update();
    assertThat(world.resource(State.key(Stage.class)).value()).isEqualTo(Stage.LEVEL);
    assertThat(world.isAlive(menu)).isFalse();
    assertThat(world.get(sign, DespawnOnExit.class).state()).isEqualTo(Stage.LEVEL);
  }

  @Test
  void referencesFollowWhereAnUnsavedEntityHoldsAnId() {
    Path file = folder.resolve("game.bin");
    Entity sign = world.spawn(new Sign("moth"));
    Entity gone = world.spawn();
    world.spawn(new Bat(1, sign));
    world.spawn(new Bat(2, gone));
    world.despawn(gone);
    Colony.save(app, file).throwIfFailed();
    App other = app(new SavePlugin());
    List<Entity> unsaved =
        List.of(other.world().spawn(new Unsaved()), other.world().spawn(new Unsaved()));
    assertThat(Colony.load(other, file).warnings()).singleElement().asString().contains("new ids");
    List<Bat> bats = new ArrayList<>();
    other.world().query(Bat.class).forEach(bats::add);
    assertThat(other.world().get(bats.get(0).prey(), Sign.class)).isEqualTo(new Sign("moth"));
    assertThat(other.world().isAlive(bats.get(1).prey())).isFalse();
    assertThat(unsaved).allMatch(other.world()::isAlive);
  }

  @Test
  void aComponentWithoutReflectionIsReported() {
    world.spawn(new Secret(1));
    assertThat(Colony.save(app, folder.resolve("a.ron")).warnings())
        .singleElement()
        .asString()
        .contains("Secret");
  }

  @Test
  void aPlainSceneOfAnEarlierVersionLoadsIfAccepted() throws IOException {
    Path file = folder.resolve("old.ron");
    world.spawn(new Sign("old"));
    app.insertResource(new Score(3));
    new Scenes(world.typeRegistry()).save(Scene.of(world), file);
    assertThat(Colony.load(app, file).succeeded()).isFalse();
    App next = app(new SavePlugin().acceptingScenesWith(Score.class));
    next.world().spawn(new Sign("new"));
    Colony.load(next, file).throwIfFailed();
    assertThat(next.world().query(Sign.class)).containsExactly(new Sign("old"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.ron", "a.json", "a.bin"})
  void aSharedAtlasIsWrittenOnce(String name) throws IOException {
    Path file = folder.resolve(name);
    Atlas atlas =
        new Atlas(
            "bats",
            new ArrayList<>(
                IntStream.range(0, 200).mapToObj(i -> new Region(7654321, i)).toList()));
    for (int i = 0; i < 20; i++) {
      world.spawn(new Look(i, Optional.of(atlas), new ArrayList<>()));
    }
    long before = world.stateHash();
    for (int round = 0; round < 2; round++) {
      Colony.save(app, file).throwIfFailed();
      assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).split("7654321", -1))
          .hasSize(201);
      Colony.load(app, file).throwIfFailed();
      assertThat(world.stateHash()).isEqualTo(before);
    }
    Scenes ignorant = new Scenes(TypeRegistry.ofBuiltIns()).keepingUnknownTypes();
    ignorant.save(ignorant.load(file), file);
    Colony.load(app, file).throwIfFailed();
    assertThat(world.stateHash()).isEqualTo(before);
  }
}
