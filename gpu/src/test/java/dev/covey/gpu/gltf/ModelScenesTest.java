package dev.covey.gpu.gltf;

import static dev.covey.gpu.gltf.ModelFile.MESH;
import static dev.covey.gpu.gltf.ModelFile.repeated;
import static dev.covey.gpu.gltf.ModelFile.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.covey.asset.AssetServer;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.color.LinearRgba;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import dev.covey.gpu.animation.AnimationPlayer;
import dev.covey.gpu.camera.Camera;
import dev.covey.gpu.camera.Camera3d;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.mesh.MorphWeights;
import dev.covey.gpu.mesh.Pose;
import dev.covey.gpu.pbr.DirectionalLight;
import dev.covey.gpu.pbr.PointLight;
import dev.covey.gpu.pbr.SpotLight;
import dev.covey.scene.Scene;
import dev.covey.scene.SceneRoot;
import dev.covey.scene.Scenes;
import dev.covey.transform.Transform;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ModelScenesTest {
  @AutoClose private final Stage stage = new Stage();
  private final World world = stage.world;
  private final AssetServer server = stage.server;

  @Test
  void nodesKeepTheirOrderAndPlacesAndGetUniqueNames() {
    Entity top =
        spawn(
            triangle(),
            MESH
                + """
                ,'scene':1,'scenes':[{'nodes':[6]},{'name':'Yard','nodes':[0]}],'nodes':[
                  {'name':'Arm','mesh':0,'children':[3,1,2,4,5],'matrix':[0,2,0,0,-3,0,0,0,0,0,-1,0,5,6,7,1]},
                  {'name':'Hand','mesh':0,'translation':[1,0,0],'rotation':[0,0,1,0],'scale':[2,1,1]},
                  {'name':'Hand_1'},{'name':'Hand'},{},{'name':'Primitive0'},{}]
                """);
    assertThat(world.get(top, Name.class).value()).isEqualTo("Yard");
    assertThat(stage.childNames(top)).containsExactly("Arm");
    assertThat(stage.childNames(stage.find(top, "Arm")))
        .containsExactly("Hand", "Hand_2", "Hand_1", "Node4", "Primitive0", "Primitive0_1");
    assertPositions(stage.find(top, "Arm", "Primitive0_1"), 5, 6, 7, 5, 8, 7, 2, 6, 7);
    assertPositions(stage.find(top, "Arm", "Hand_2", "Primitive0"), 5, 8, 7, 5, 4, 7, 8, 8, 7);
    assertThat(stage.childNames(stage.spawn(server.load("a.glb#Scene0", Scene.class))))
        .containsExactly("Node6");
  }

  @Test
  void camerasComeInactiveAndLightsKeepTheirUnits() {
    Entity top =
        spawn(
            new ModelFile(),
            """
            'cameras':[{'type':'perspective','perspective':{'yfov':1,'znear':0.5,'zfar':9,'aspectRatio':2}},
              {'type':'perspective','perspective':{'yfov':1,'znear':0.5}},
              {'type':'orthographic','orthographic':{'xmag':2,'ymag':3,'znear':0,'zfar':9}}],
            'extensions':{'KHR_lights_punctual':{'lights':[{'type':'directional'},
              {'type':'point','color':[1,0.5,0],'intensity':40,'range':8},
              {'type':'spot','spot':{'innerConeAngle':0.25,'outerConeAngle':0.5}}]}},
            'nodes':
            """
                + repeated(
                    3,
                    i ->
                        "{'camera':"
                            + i
                            + ",'extensions':{'KHR_lights_punctual':{'light':"
                            + i
                            + "}}}"));
    List<Entity> nodes = stage.children(top);
    assertThat(nodes.stream().map(node -> world.get(node, Projection.class)))
        .containsExactly(
            new Projection.Perspective(1, 0.5f, 9),
            new Projection.Perspective(1, 0.5f, Float.POSITIVE_INFINITY),
            new Projection.Orthographic(4, 6, 1, 0, 9));
    assertThat(nodes)
        .allMatch(
            node -> world.has(node, Camera3d.class) && !world.get(node, Camera.class).active());
    LinearRgba white = new LinearRgba(1, 1, 1, 1);
    assertThat(world.get(nodes.get(0), DirectionalLight.class))
        .isEqualTo(new DirectionalLight(white, 1));
    assertThat(world.get(nodes.get(1), PointLight.class))
        .isEqualTo(new PointLight(new LinearRgba(1, 0.5f, 0, 1), 40, 8));
    assertThat(world.get(nodes.get(2), SpotLight.class))
        .isEqualTo(new SpotLight(white, 1, 0, 0.25f, 0.5f));
  }

  @Test
  void morphWeightsComeFromTheNodeOrElseTheMesh() {
    Entity top =
        spawn(
            new ModelFile().floats("VEC3", 1, 0, 0).floats("VEC3", 0, 4, 0),
            """
            'meshes':[{'weights':[0.5,0.25],'extras':{'other':1,'targetNames':['Smile']},
              'primitives':[{'mode':0,'attributes':{'POSITION':0},'targets':[{'POSITION':0},{'POSITION':1}]}]}],
            'nodes':[{'mesh':0},{'mesh':0,'weights':[0,1]}]
            """);
    assertThat(world.get(stage.find(top, "Node0"), MorphWeights.class).names())
        .containsExactly("Smile", "Target1");
    assertPositions(stage.primitives(top).get(0), 1.5f, 1, 0);
    assertPositions(stage.primitives(top).get(1), 1, 4, 0);
  }

  @Test
  void eachInstancePlaysItsOwnSkeletonWithEveryInterpolation() {
    ModelFile file =
        new ModelFile()
            .floats("VEC3", 1, 0, 0)
            .numbers(5121, "VEC4", "", 0, 0, 0, 0)
            .floats("VEC4", 1, 0, 0, 0)
            .floats("SCALAR", 0, 2)
            .floats("VEC3", 1, 1, 1, 5, 5, 5)
            .floats("VEC3", 9, 9, 9, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, 8, 9, 9, 9)
            .numbers(5122, "VEC4", ",'normalized':true", 0, 0, 32767, 0, 0, 0, 0, 32767);
    String clip =
        "{'name':'%s','samplers':[{'input':3,'output':%s,'interpolation':'%s'}],'channels':["
            + "{'sampler':0,'target':{'node':2,'path':'%s'}},{'sampler':0,'target':{'path':'pointer'}}]}";
    Entity first =
        spawn(
            file,
            """
            'meshes':[{'primitives':[{'mode':0,'attributes':{'POSITION':0,'JOINTS_0':1,'WEIGHTS_0':2}}]}],
            'skins':[{'joints':[2]}],'nodes':[{'mesh':0,'skin':0,'translation':[50,0,0]},{'name':'Bone'},{'name':'Bone'}],
            'animations':
            """
                + List.of(
                    clip.formatted("Grow", 4, "LINEAR", "scale"),
                    clip.formatted("Hop", 5, "CUBICSPLINE", "translation"),
                    clip.formatted("Flip", 6, "STEP", "rotation")));
    Gltf model = stage.load("a.glb", Gltf.class);
    Entity second = stage.spawn(model.defaultScene());
    Entity point = stage.primitives(second).get(0);

    stage.show(second, model.animations().get("Grow"), 0.5);
    assertPositions(point, 2, 0, 0);
    // At the middle of 2 seconds: half of each value, and 2/8 of the out-tangent.
    stage.show(second, model.animations().get("Hop"), 1);
    assertPositions(point, 1, 1, 4);
    stage.show(second, model.animations().get("Flip"), 1.9);
    assertPositions(point, -1, 0, 0);
    assertPositions(stage.primitives(first).get(0), 1, 0, 0);
    assertThatThrownBy(() -> model.animations().get("Run"))
        .hasMessageContaining("[Grow, Hop, Flip]");
  }

  @Test
  void aClipStartsOnceTheSceneIsThere() {
    stage.files.put(
        "fox.glb",
        new ModelFile()
            .floats("SCALAR", 0)
            .floats("VEC3", 1, 2, 3)
            .glb(
                "'nodes':[{}],'animations':[{'name':'Run','samplers':[{'input':0,'output':1}],'channels':[{'sampler':0,'target':{'node':0,'path':'translation'}}]}]"));
    Entity root =
        world.spawn(new SceneRoot(server.load("fox.glb#Scene0", Scene.class)), Transform.IDENTITY);
    Handle<Gltf> fox = server.load("fox.glb", Gltf.class);
    stage.settle();

    Gltf model = world.resource(Assets.key(Gltf.class)).get(fox);
    Entity top = world.related(ChildOf.class).sources(root).get(0);
    world.mut(top, AnimationPlayer.class).get().play(model.animations().get("Run"));
    stage.app.update();
    assertThat(world.get(stage.find(top, "Node0"), Transform.class).translation())
        .isEqualTo(new Vector3f(1, 2, 3));
  }

  @Test
  void aSavedSceneMayReferToAModelByItsBarePath() {
    spawn(triangle(), MESH + ",'nodes':[{'mesh':0}]");
    stage.files.put(
        "level.sav",
        new Scenes(world.typeRegistry())
            .withForms(server.handleForms())
            .toText(Scene.extract(world).onlyResources().build()));
    Entity copy = stage.spawn(server.load("level.sav", Scene.class));
    assertThat(stage.primitives(copy)).hasSize(1);
  }

  @Test
  void theDocumentsTypesAreNotListed() {
    spawn(triangle(), MESH);
    assertThat(world.typeRegistry().types()).noneMatch(type -> type.typePath().contains("gltf"));
  }

  private Entity spawn(ModelFile file, String fields) {
    stage.files.put("a.glb", file.glb(fields));
    stage.load("a.glb", Scene.class);
    return stage.spawn(server.load("a.glb", Scene.class));
  }

  private void assertPositions(Entity entity, float... expected) {
    assertThat(Pose.positions(world, entity)).containsExactly(expected, within(1e-4f));
  }
}
