package dev.covey.gpu.gltf;

import static dev.covey.gpu.gltf.ModelFile.MESH;
import static dev.covey.gpu.gltf.ModelFile.json;
import static dev.covey.gpu.gltf.ModelFile.repeated;
import static dev.covey.gpu.gltf.ModelFile.triangle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.asset.AssetException;
import dev.covey.asset.MemorySource;
import dev.covey.color.Color;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrokenModelsTest {
  private static final Logger LOG = Logger.getLogger("dev.covey.asset");
  private static final String EVERYTHING =
      """
      'scene':0,'scenes':[{'nodes':[0,2]}],
      'nodes':[{'children':[1],'rotation':[0,0,0,1]},{'camera':0,'extensions':{'KHR_lights_punctual':{'light':0}}},{'mesh':0,'skin':0}],
      'cameras':[{'type':'perspective','perspective':{'yfov':1,'znear':1}}],
      'extensions':{'KHR_lights_punctual':{'lights':[{'type':'spot'}]}},
      'skins':[{'joints':[0,1],'inverseBindMatrices':4}],
      'meshes':[{'weights':[1],'primitives':[{'attributes':{'POSITION':0,'JOINTS_0':2,'WEIGHTS_0':3,'TEXCOORD_0':6},
        'indices':1,'mode':4,'material':0,'targets':[{'POSITION':7}]}]}],
      'materials':[{'alphaMode':'MASK','normalTexture':{'index':0,'texCoord':0}}],
      'textures':[{'source':0,'sampler':0}],'samplers':[{'wrapS':10497}],'images':[{'bufferView':7}],
      'animations':[{'samplers':[{'input':5,'output':0,'interpolation':'STEP'}],
        'channels':[{'sampler':0,'target':{'node':1,'path':'scale'}}]}]
      """;

  private final ModelFile file =
      triangle()
          .numbers(5121, "SCALAR", "", 0, 1, 2)
          .numbers(5121, "VEC4", "", 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0)
          .floats("VEC4", 1, 0, 0, 0, 0.5, 0.5, 0, 0, 0, 1, 0, 0)
          .floats("MAT4", new double[32])
          .floats("SCALAR", 0, 1, 2)
          .floats("VEC2", 0, 0, 1, 0, 0, 1)
          .view(Image.filled(1, 1, Color.WHITE).encodePng())
          .accessor(
              "'componentType':5126,'type':'VEC3','count':3,'sparse':{'count':2,'indices':{'bufferView':1,'componentType':5121},'values':{'bufferView':0}}");
  private final String whole = new String(file.gltf(EVERYTHING), UTF_8).replace('"', '\'');

  @AutoClose private final Stage stage = new Stage();
  private int files;

  @BeforeEach
  void silenceWarnings() {
    LOG.setLevel(Level.OFF);
  }

  @AfterEach
  void restoreWarnings() {
    LOG.setLevel(null);
  }

  @Test
  void eachMistakeIsNamedWithItsPlace() {
    assertThat(failure(json(whole))).isEmpty();
    """
    'scene':0 | 'scene':1 | at scene: the index 1 refers to nothing
    'scene':0 | 'scene':0.5 | at scene, line 1, column
    'scene':0 | 'scene':0,'extensionsRequired':['KHR_draco_mesh_compression'] | does not support "KHR_draco_mesh_compression"
    'scene':0 | 'scene':'main','extensionsRequired':['X'] | does not support "X"
    '2.0'},'buffers':[ | '1.0'},'buffers':{},'b':[ | at asset.version: this is glTF "1.0"
    '2.0' | '2.1','minVersion':'2.1' | at asset.minVersion
    'asset' | 'other' | at asset: this field is missing
    'nodes':[0,2] | 'nodes':[0,1] | at scenes[0].nodes[1]: node 1 has a parent
    'nodes':[0,2] | 'nodes':[2] | at skins[0].joints[0]: node 0 is not in the scene
    'children':[1] | 'children':[1,-1] | at nodes[0].children[1]: the index -1
    'children':[1] | 'children':[1,1] | node 1 is already a child of node 0
    'camera':0 | 'children':[0] | at nodes[0]: the node is its own ancestor, through node 1
    [0,0,0,1] | [0,0,0,0] | at nodes[0].rotation
    [0,0,0,1] | [0,0,1] | at nodes[0].rotation: there are 3 numbers. Give 4.
    [0,0,0,1] | [0,0,null,1] | at nodes[0].rotation[2], line 2
    'znear':1 | 'znear':0 | at cameras[0].perspective: the camera sees nothing
    ,'znear':1 | ,'near':1 | the field znear is missing. Export the file again.
    'spot' | 'area' | at extensions.KHR_lights_punctual.lights[0].type: "area"
    'joints':[0,1] | 'joints':[0] | at nodes[2].skin: the mesh uses joint 1
    'joints':[0,1] | 'joints':[0,1,2] | there are 2 matrices for 3 joints
    'weights':[1] | 'weights':[1,1] | at meshes[0].weights
    'WEIGHTS_0':3 | 'WEIGHTS_1':3 | attributes.WEIGHTS_0: this field is missing
    'POSITION':0 | 'POSITION':6 | attributes.POSITION: accessors[6] is of type VEC2
    'VEC2','count':3 | 'VEC2','count':2 | TEXCOORD_0: accessors[6] has 2 elements, but there are 3 positions
    'VEC3','count':3} | 'VEC3','count':2} | indices: element 2 of accessors[1] is 2, but there are 2 vertices
    'VEC3','count':3} | 'VEC3','count':4} | at accessors[0]: its 48 bytes from byte 0 do not lie within the 36 bytes of bufferViews[0]
    'VEC3','count':3} | 'VEC3','count':2147483647} | at accessors[0].count
    'VEC3','count':3} | 'VEC3','count':1e10} | at accessors[0].count
    'VEC3','count':3, | 'VEC3','count':60000000, | at accessors[7]: the meshes, animations and scenes grow past
    'byteOffset':0, | 'byteOffset':2147483647, | at bufferViews[0]: its 36 bytes
    'byteOffset':0, | 'byteStride':8, | at bufferViews[0].byteStride
    'bufferView':1,'componentType':5121} | 'bufferView':7,'componentType':5121} | at accessors[7].sparse.indices: entry 0 is 137
    'indices':1 | 'indices':5 | at accessors[5].componentType
    'mode':4 | 'mode':7 | at meshes[0].primitives[0].mode
    'MASK' | 'mask' | at materials[0].alphaMode
    'texCoord':0 | 'texCoord':2 | at materials[0].normalTexture.texCoord
    'wrapS':10497 | 'wrapS':1 | at samplers[0].wrapS
    'bufferView':7 | 'bufferView':0 | at images[0]: it is neither a PNG nor a JPEG
    'bufferView':7 | 'uri':'wood.png' | at images[0].uri: there is no file wood.png
    'STEP' | 'CUBICSPLINE' | at animations[0].samplers[0].output: there are 9 numbers, but 3 keys need 27
    'scale' | 'color' | at animations[0].channels[0].target.path
    base64, | base64,! | at buffers[0].uri: the data: URI is not base64
    """
        .lines()
        .map(line -> line.split(" \\| ", -1))
        .forEach(row -> {
          assertThat(whole).contains(row[0]);
          assertRefused(json(whole.replace(row[0], row[1])), row[2]);
        });
    assertRefused(
        new ModelFile().floats("VEC3", 0, Double.NaN, 0).gltf(MESH),
        "at accessors[0]: element 0 holds NaN");
    assertRefused(json(whole.substring(0, 900)), "this is not JSON");
    assertRefused(new byte[0], "line 1");
    stage.files.put("short.bin", new byte[8]);
    assertRefused(
        triangle().gltf("short.bin", MESH),
        "at buffers[0]: its 36 bytes from byte 0 do not lie within the 8 bytes of \"short.bin\"");
  }

  @Test
  void noUriLeavesTheSource() {
    stage.server.registerSource("other", new MemorySource().put("a.bin", triangle().buffer()));
    for (String uri :
        List.of(
            "other://a.bin",
            "other%3A//a.bin",
            "./other://a.bin",
            "file:a.bin",
            "C:/a.bin",
            "//a.bin",
            "")) {
      assertRefused(triangle().gltf(uri, MESH), "is neither a data: URI nor a relative path");
    }
    for (String uri : List.of("../a.bin", "%2e%2e%2Fa.bin", "a/..%5C..%5Ca.bin", "/../a.bin")) {
      assertRefused(triangle().gltf(uri, MESH), "leaves its source's root");
    }
  }

  @Test
  void aGlbThatIsCutShortOrOfAnotherVersionIsRefused() {
    byte[] glb = triangle().glb(MESH);
    for (int length = 4; length < glb.length; length += 7) {
      assertRefused(Arrays.copyOf(glb, length), "the glb is cut short");
    }
    glb[15] = -1;
    assertRefused(glb, "the chunk at byte 12 needs 4278");
    glb[4] = 1;
    assertRefused(glb, "a glb of version 1");
  }

  @Test
  void limitsAreNamed() {
    assertRefused(
        file.gltf(
            "'nodes':" + repeated(513, i -> i == 0 ? "{}" : "{'children':[" + (i - 1) + "]}")),
        "over the limit of 512 deep");
    assertRefused(
        file.gltf("'skins':[{'joints':" + repeated(1025, i -> "0") + "}]"),
        "at skins[0].joints: 1025 joints are over the limit of 1024");
    assertRefused(
        json(whole.replace("[{'POSITION':7}]", repeated(65, i -> "{}"))),
        "targets: 65 morph targets");
    assertRefused(
        file.gltf("'scenes':[{'nodes':[" + "0,".repeat(4_000_000) + "0]}]"),
        "over the limit of 4000000 values");
  }

  @Test
  void aSmallFileCannotMultiplyItsParts() {
    String large = "'componentType':5126,'type':'VEC3','count':1000000";
    String points = "{'attributes':{'POSITION':0},'mode':0}";
    assertRefused(
        new ModelFile()
            .accessor(large)
            .gltf("'meshes':[{'primitives':" + repeated(500, i -> points) + "}]"),
        "grow past");
    assertRefused(
        file.gltf(
            "'meshes':[{'primitives':"
                + repeated(1000, i -> points)
                + "}],'nodes':"
                + repeated(1000, i -> "{'mesh':0}")),
        "grow past");
    assertRefused(
        file.gltf(
            "'nodes':[{'children':"
                + repeated(1000, i -> "" + (i + 1))
                + "}"
                + ",{}".repeat(1000)
                + "],'scenes':"
                + repeated(1000, i -> "{'nodes':[0]}")),
        "grow past");
  }

  /** It asks the budget itself, because decoding that much takes seconds. */
  @Test
  void oneImageCannotBeDecodedWithoutEnd() {
    Budget budget = new Budget();
    Image image = Image.of(1024, 1024, ImageFormat.RGBA8, new byte[4 << 20]);
    IntStream.range(0, 64).forEach(i -> budget.spendPixels(image, "images[0]"));
    assertThatThrownBy(() -> budget.spendPixels(image, "images[0]"))
        .hasMessageContaining("the textures grow past 256 MiB");
  }

  @Test
  void mutatedFilesLoadOrAreRefusedInWords() {
    Random random = new Random(9);
    List<MatchResult> values =
        Pattern.compile("(?<=[:,\\[])(\\d+|'\\w+'(?!:))").matcher(whole).results().toList();
    List<String> odd =
        List.of(
            "-1",
            "0",
            "1",
            "2",
            "3",
            "5",
            "7",
            "5120",
            "5125",
            "2147483647",
            "1e38",
            "null",
            "[]",
            "{}",
            "'VEC4'",
            "'weights'");
    byte[] glb = file.glb(EVERYTHING);
    int loaded = 0;
    for (int round = 0; round < 180; round++) {
      MatchResult value = values.get(random.nextInt(values.size()));
      byte[] mutant =
          json(
              whole.substring(0, value.start())
                  + odd.get(random.nextInt(odd.size()))
                  + whole.substring(value.end()));
      if (round % 3 == 0) {
        mutant = glb.clone();
        int at =
            round % 4 == 0
                ? random.nextInt(40)
                : glb.length - 1 - random.nextInt(file.buffer().length);
        mutant[at] = (byte) random.nextInt();
      }
      Optional<AssetException> failure = failure(mutant);
      loaded += failure.isEmpty() ? 1 : 0;
      failure.ifPresent(error -> assertThat(error).cause().isInstanceOf(GltfException.class));
    }
    assertThat(loaded).isBetween(20, 120);
  }

  private Optional<AssetException> failure(byte[] bytes) {
    return stage.failure(files++ + ".gltf", bytes);
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThat(failure(bytes).map(AssetException::getMessage).orElse("it loaded"))
        .contains(message);
  }
}
