package dev.covey.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.Component;
import dev.covey.annotation.Observes;
import dev.covey.annotation.Reflect;
import dev.covey.app.App;
import dev.covey.asset.AssetLoader;
import dev.covey.asset.AssetPlugin;
import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.asset.LoadContext;
import dev.covey.asset.LoadState;
import dev.covey.asset.MemorySource;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.On;
import dev.covey.ecs.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SceneAssetsTest {
  @Reflect
  record Skin(int shine) {}

  @Component
  @Reflect
  record Wears(Handle<Skin> skin) {}

  private final MemorySource files = new MemorySource();
  private final App app = new App().addPlugins(new AssetPlugin(files), new ScenePlugin());
  private final World world = app.world();
  private final AssetServer server = AssetServer.of(app).registerData(Skin.class, "skin.ron");
  private final Scenes scenes = new Scenes(world.typeRegistry());
  private final List<Entity> ready = new ArrayList<>();

  @Observes(manual = true)
  void noteReady(On<SceneReady> on) {
    ready.add(on.event().root());
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void everyFormatLoadsPlainAndPacked() throws IOException {
    Map<String, SceneFormat> formats =
        Map.of(
            "a.scn.ron",
            SceneFormat.RON,
            "a.scn.json",
            SceneFormat.JSON,
            "a.scn.bin",
            SceneFormat.BINARY,
            "a.scn",
            SceneFormat.BEVY);
    files.put("gold.skin.ron", "(shine: 9)");
    World source = new World();
    Entity hut = source.spawn(new Name("hut"));
    source.spawn(
        new Name("door"), new ChildOf(hut), new Wears(server.load("gold.skin.ron", Skin.class)));
    for (Map.Entry<String, SceneFormat> format : formats.entrySet()) {
      byte[] bytes = scenes.toBytes(Scene.of(source), format.getValue());
      files.put(format.getKey(), bytes).put(format.getKey() + ".gz", gzip(bytes));
      for (String path : List.of(format.getKey(), format.getKey() + ".gz")) {
        Entity root = root(path);
        settle();
        assertThat(names(root)).as(path).containsExactly("hut", "door");
        Handle<Skin> skin = world.get(below(root).get(1), Wears.class).skin();
        assertThat(server.register(Skin.class).get(skin)).isEqualTo(new Skin(9));
      }
    }
  }

  @Test
  void nestedScenesAppearInOneFrameAndReloadAlone() throws IOException {
    files.put("town.scn.ron", holding("plot", "hut.scn.ron.gz"));
    files.put("hut.scn.ron.gz", gzip(named("hut").getBytes(StandardCharsets.UTF_8)));
    Entity root = root("town.scn.ron");
    settle();
    assertThat(names(root)).containsExactly("plot", "hut");
    Entity plot = below(root).get(0);

    files.put("hut.scn.ron.gz", gzip(named("tower").getBytes(StandardCharsets.UTF_8)));
    reload("hut.scn.ron.gz");
    assertThat(names(root)).containsExactly("plot", "tower");
    assertThat(below(root)).startsWith(plot);

    int count = world.entityCount();
    reload("town.scn.ron");
    assertThat(names(root)).containsExactly("plot", "tower");
    assertThat(world.isAlive(plot)).isFalse();
    assertThat(world.entityCount()).isEqualTo(count);
  }

  @Test
  void aReloadRespawnsEveryRootOnceAndAFailedOneNone() {
    world.observe(new SceneAssetsTestSystems(this).noteReady());
    files.put("a.scn.ron", named("old"));
    Entity first = root("a.scn.ron");
    Entity second = root("a.scn.ron");
    world.spawn(new Name("mine"), new ChildOf(first));
    settle();
    List<Entity> before = below(second);

    files.put("a.scn.ron", "(covey: 1, entit");
    reload("a.scn.ron");
    assertThat(below(second)).hasSize(1).isEqualTo(before);
    assertThat(ready).containsExactly(first, second);

    files.put("a.scn.ron", named("new"));
    reload("a.scn.ron");
    app.update();
    assertThat(names(first)).containsExactly("mine", "new");
    assertThat(names(second)).containsExactly("new");
    assertThat(ready).containsExactly(first, second, first, second);
  }

  @Test
  void aSceneWaitsForItsDependencyAndSpawnsEvenIfThatFails() {
    CompletableFuture<Skin> gate = new CompletableFuture<>();
    server.registerLoader(
        new AssetLoader<Skin>() {
          @Override
          public Class<Skin> type() {
            return Skin.class;
          }

          @Override
          public List<String> extensions() {
            return List.of("slow");
          }

          @Override
          public Skin load(InputStream in, LoadContext context) {
            return gate.join();
          }
        });
    files
        .put("x.slow", "")
        .put("a.scn.ron", scene("Name: \"knight\", Wears: (skin: Path(\"x.slow\"))"));
    Entity root = root("a.scn.ron");
    Handle<Scene> handle = world.get(root, SceneRoot.class).scene();
    while (server.state(handle) == LoadState.LOADING) {
      app.update();
    }
    app.update();
    assertThat(below(root)).isEmpty();

    gate.completeExceptionally(new IllegalStateException("no shine"));
    settle();
    assertThat(names(root)).containsExactly("knight");
    assertThat(server.error(handle).orElseThrow()).hasMessageContaining("x.slow");
  }

  @Test
  void aMissingNestedSceneAppearsOnceItExists() {
    files.put("a.scn.ron", holding("plot", "b.scn.ron"));
    Entity root = root("a.scn.ron");
    settle();
    assertThat(names(root)).containsExactly("plot");
    files.put("b.scn.ron", named("hut"));
    reload("b.scn.ron");
    assertThat(names(root)).containsExactly("plot", "hut");
  }

  @Test
  void scenesThatHoldThemselvesFail() throws IOException {
    files.put("self.scn.ron", holding("self", "self.scn.ron"));
    files.put("a.scn.ron", holding("a", "b.scn.ron")).put("b.scn.ron", holding("b", "a.scn.ron"));
    files.put("z.scn.gz", gzip(holding("z", "z.scn.gz").getBytes(StandardCharsets.UTF_8)));
    for (String path : List.of("self.scn.ron", "a.scn.ron", "z.scn.gz")) {
      Entity root = root(path);
      settle();
      assertThat(below(root)).hasSizeLessThan(2);
      assertThat(server.error(world.get(root, SceneRoot.class).scene()).orElseThrow())
          .hasMessageContaining("depends on itself");
    }
  }

  @Test
  void aLoopMadeInCodeWarnsAndHoldsNoOtherSceneBack() {
    List<String> warnings = new ArrayList<>();
    world.setErrorHandler(error -> warnings.add(error.getMessage()));
    Assets<Scene> assets = server.register(Scene.class);
    Handle<Scene> loop = assets.add(Scene.of(new World()));
    World source = new World();
    source.spawn(new Name("loop"), new SceneRoot(loop));
    assets.set(loop, Scene.of(source));
    files.put("a.scn.ron", holding("plot", "b.scn.ron")).put("b.scn.ron", named("hut"));
    Entity looping = world.spawn(new SceneRoot(loop));
    Entity sound = root("a.scn.ron");
    settle();
    assertThat(names(looping)).containsExactly("loop");
    assertThat(names(sound)).containsExactly("plot", "hut");
    assertThat(warnings).singleElement().asString().contains("holds itself");
  }

  @Test
  void replacingRemovingOrDespawningARootLeavesNothingBehind() {
    files.put("a.scn.ron", holding("plot", "b.scn.ron")).put("b.scn.ron", named("hut"));
    app.update();
    int count = world.entityCount();
    world.despawn(root("a.scn.ron"));
    Entity root = root("a.scn.ron");
    settle();
    world.insert(root, new SceneRoot(server.load("b.scn.ron", Scene.class)));
    settle();
    assertThat(names(root)).containsExactly("hut");
    world.remove(root, SceneRoot.class);
    assertThat(world.entityCount()).isEqualTo(count + 1);

    world.insert(root, new SceneRoot(server.load("a.scn.ron", Scene.class)));
    settle();
    world.remove(below(root).get(1), ChildOf.class);
    world.despawn(root);
    assertThat(world.entityCount()).isEqualTo(count);
  }

  @Test
  void aSavedRootSpawnsItsSceneOnceWhenLoaded() {
    files.put("a.scn.ron", holding("plot", "b.scn.ron")).put("b.scn.ron", named("hut"));
    Entity root = root("a.scn.ron");
    settle();
    world.spawn(new Name("mine"), new ChildOf(root));
    byte[] save = scenes.toBytes(Scene.of(world), SceneFormat.RON);
    assertThat(new String(save, StandardCharsets.UTF_8))
        .contains("a.scn.ron")
        .doesNotContain("plot", "hut");

    Entity copy = scenes.fromBytes(save, "save").spawn(world).entity(root.index());
    settle();
    assertThat(names(copy)).containsExactlyInAnyOrder("mine", "plot", "hut");
  }

  private Entity root(String path) {
    return world.spawn(new SceneRoot(server.load(path, Scene.class)));
  }

  private void reload(String path) {
    server.reload(path);
    settle();
  }

  private void settle() {
    assertThat(server.awaitAll(Duration.ofSeconds(30))).isTrue();
    app.update();
  }

  private List<Entity> below(Entity root) {
    return world.related(ChildOf.class).descendants(root);
  }

  private List<String> names(Entity root) {
    return below(root).stream().map(each -> world.get(each, Name.class).value()).toList();
  }

  private static String named(String name) {
    return scene("Name: \"" + name + "\"");
  }

  private static String holding(String name, String path) {
    return scene("Name: \"" + name + "\", SceneRoot: (Path(\"" + path + "\"))");
  }

  private static String scene(String components) {
    return """
    (covey: 1, types: (Name: (path: "%s"), SceneRoot: (path: "%s"), Wears: (path: "%s")),
     entities: {0: (%s)})
    """
        .formatted(
            Name.class.getName(),
            SceneRoot.class.getName(),
            Wears.class.getCanonicalName(),
            components);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
