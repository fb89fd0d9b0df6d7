package dev.covey.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import org.junit.jupiter.api.Test;

/**
 * A package uses only those before it. Each exception is forced by released signatures: a public
 * package holds both a type that its internals need and a class that needs its internals.
 */
class PackageOrderTest {
  private static final JavaClasses CORE = Compiled.mainOf("runtime/core");
  private static final String ROOMS =
      """
      ecs.internal ecs.internal.door ecs.internal.thread ecs.internal.storage ecs.internal.resource
      ecs.internal.query ecs.internal.command ecs.internal.relationship ecs.internal.system
      ecs.internal.observer ecs.internal.schedule ecs.internal.snapshot ecs.internal.bulk
      ecs.internal.world
      """;

  private static PackageOrder core(String rooms) {
    return new PackageOrder(
            "dev.covey",
            "reflect reflect.spi reflect.internal reflect.function reflect.function.spi ecs ecs.spi "
                + rooms
                + " app time random")
        // The public constructors of the reflected types take spi's sources, which return such
        // types.
        .except("reflect", "\\w+", "reflect.spi")
        // The registry and spi.Types both hand out the built-in types, which are ReflectTypes.
        .except(
            "reflect",
            "TypeRegistry TypeTable TypeDataTable ArrayType ArrayNode",
            "reflect.internal")
        .except("reflect.spi", "Types", "reflect.internal")
        // What keeps a value's class is shared with snapshots and saves, so it is not private here.
        .except(
            "reflect",
            "Apply DeepClone Dynamic\\w* FieldInfo FromDynamic ListNode Reconversion Setters"
                + " StructuralEquality ToDynamic UndoLog ValueBuilder",
            "reflect.internal")
        // Generated code gives spi a DynamicFunction, and these two read it from there.
        .except("reflect.function", "FunctionRegistry InterfaceType", "reflect.function.spi")
        // NameMut extends spi's view and World hands out spi's readers, which implement types here.
        .except("ecs", "\\w+_\\w+ \\w+(Mut|Ref) World", "ecs.spi")
        // The rooms implement Query, Commands and the rest, and these classes hand those out.
        .except(
            "ecs",
            "World Snapshot SnapshotOptions Filter Conditions ErrorHandler SystemDescriptor"
                + " SystemGroup ReflectComponent ReflectBundle ReflectResource",
            "ecs.internal.*")
        .except("ecs.spi", "Systems", "ecs.internal.system");
  }

  @Test
  void coreIsInOrder() {
    classes().should(core(ROOMS)).check(CORE);
  }

  @Test
  void gameIsInOrder() {
    PackageOrder order =
        new PackageOrder(
                "dev.covey",
                """
                serial serial.internal.door.data serial.internal.value serial.internal.token
                serial.internal.codec serial.internal.ron serial.internal.json
                serial.internal.postcard serial.internal.binary serial.internal.door.scene
                serial.internal.door.remote
                math color transform transform.internal input signal asset asset.spi
                scene.internal scene.internal.model scene.internal.world scene.internal.format
                scene.internal.text scene.internal.binary scene.internal.file scene save
                game.internal
                """)
            // The formats stand beside SerialException and SerialForm, which their internals need.
            .except("serial", "Format TextFormat Json Ron Postcard", "serial.internal.*")
            // The plugin stands beside Transform, which its systems need.
            .except("transform", "TransformPlugin", "transform.internal");
    classes().should(order).check(Compiled.mainOf("runtime/game"));
  }

  @Test
  void remoteIsInOrder() {
    PackageOrder order =
        new PackageOrder(
                "dev.covey",
                """
                remote remote.internal remote.internal.wire remote.internal.rpc remote.internal.http
                remote.internal.method remote.internal.inspector
                """)
            // These stand beside RemoteException and RemoteLimit, which their internals need.
            .except(
                "remote", "RemotePlugin RemoteMethod SystemMethod Settings", "remote.internal.*");
    classes().should(order).check(Compiled.mainOf("runtime/remote"));
  }

  @Test
  void gpuIsInOrder() {
    String order =
        """
        internal layout layout.spi image window device camera render shader material mesh animation
        sprite gizmo text pbr effect gltf.internal gltf .
        """;
    classes().should(new PackageOrder("dev.covey.gpu", order)).check(Compiled.mainOf("gpu"));
  }

  @Test
  void processorStagesRunOneWay() {
    String order =
        """
        model.facts model model.reflect model.function model.storage model.system model.gpu
        model.link model.path model.marker model.index
        validation validation.reflect validation.function validation.storage validation.system
        validation.gpu validation.link validation.path
        writing writing.reflect writing.function writing.storage writing.system writing.gpu
        writing.marker .
        """;
    classes()
        .should(new PackageOrder("dev.covey.processor", order))
        .check(Compiled.mainOf("processor"));
  }

  @Test
  void annotationsAreInOrder() {
    classes()
        .should(new PackageOrder("dev.covey.annotation", ". spi"))
        .check(Compiled.mainOf("annotations"));
  }

  @Test
  void otherModulesEnterTheEcsOnlyByItsDoors() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.covey.ecs..")
        .and()
        .haveNameNotMatching(".*\\.CoveyIndex")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.covey\\.ecs\\.internal\\.(?!door\\.).*")
        .check(Compiled.RUNTIME);
  }

  @Test
  void scenesAndRemoteEnterSerialOnlyByTheirDoors() {
    checkEntersSerialOnlyBy("dev.covey.scene..", "data|scene");
    checkEntersSerialOnlyBy("dev.covey.remote..", "remote");
  }

  @Test
  void useOfAnotherDoorIsFound() {
    assertThatThrownBy(() -> checkEntersSerialOnlyBy("dev.covey.remote..", "scene"))
        .hasMessageContaining("RemoteSerialDoor");
  }

  private static void checkEntersSerialOnlyBy(String users, String doors) {
    noClasses()
        .that()
        .resideInAPackage(users)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.covey\\.serial\\.internal\\.(?!door\\.(" + doors + ")\\.).*")
        .check(Compiled.RUNTIME);
  }

  @Test
  void useOfALaterRoomIsFound() {
    String swapped = ROOMS.replace("ecs.internal.storage", "") + " ecs.internal.storage";
    assertThatThrownBy(() -> classes().should(core(swapped)).check(CORE))
        .hasMessageMatching("(?s).*internal\\.query\\.QueryState[^\n]*internal\\.storage\\..*");
  }

  @Test
  void unlistedPackageIsFound() {
    assertThatThrownBy(() -> classes().should(core("")).check(CORE))
        .hasMessageContaining("WorldCore is in no listed package");
  }

  @Test
  void needlessExceptionIsFound() {
    PackageOrder order = core(ROOMS).except("ecs", "Entity", "app");
    assertThatThrownBy(() -> classes().should(order).check(CORE))
        .hasMessageContainingAll("Entity", "is not needed");
  }
}
