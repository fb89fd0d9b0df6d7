package dev.covey.gpu.gltf;

import static dev.covey.gpu.gltf.ModelFile.MESH;
import static dev.covey.gpu.gltf.ModelFile.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.asset.Handle;
import dev.covey.color.Color;
import dev.covey.color.LinearRgba;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageFormat;
import dev.covey.gpu.image.ImageSampler;
import dev.covey.gpu.image.ImageSampler.Filter;
import dev.covey.gpu.image.ImageSampler.Wrap;
import dev.covey.gpu.mesh.Mesh;
import dev.covey.gpu.pbr.AlphaMode;
import dev.covey.gpu.pbr.MaterialMaps;
import dev.covey.gpu.pbr.StandardMaterial;
import dev.covey.gpu.pbr.TextureMap;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MaterialsTest {
  private static final byte[] PNG =
      Image.of(1, 1, ImageFormat.RGBA8, new byte[] {10, 20, 30, -1}).encodePng();

  @AutoClose private final Stage stage = new Stage();

  @Test
  void everyFieldIsRead() {
    stage.files.put(
        "a.glb",
        new ModelFile()
            .view(PNG)
            .glb(
                """
                'images':[{'bufferView':0,'mimeType':'image/png'}],
                'samplers':[{'magFilter':9728,'minFilter':9729,'wrapS':33071,'wrapT':33648}],
                'textures':[{'source':0},{'source':0,'sampler':0},{'source':0}],
                'materials':[{'name':'Brass','alphaMode':'MASK','alphaCutoff':0.25,'doubleSided':true,
                  'pbrMetallicRoughness':{'baseColorFactor':[0.1,0.2,0.3,0.4],'metallicFactor':0.5,'roughnessFactor':0.6,
                    'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':
                      {'offset':[1,2],'rotation':3,'scale':[4,5],'texCoord':1}}},
                    'metallicRoughnessTexture':{'index':0}},
                  'normalTexture':{'index':1,'scale':2},'occlusionTexture':{'index':0,'strength':0.75,'texCoord':1},
                  'emissiveTexture':{'index':2},'emissiveFactor':[1,0.5,0],
                  'extensions':{'KHR_materials_unlit':{},'KHR_materials_emissive_strength':{'emissiveStrength':4}}},
                  {'alphaMode':'BLEND'}]
                """));
    Gltf model = stage.load("a.glb", Gltf.class);
    Handle<Image> color = stage.server.load("a.glb#Texture0", Image.class);
    Handle<Image> data = stage.server.load("a.glb#Texture0/Linear", Image.class);
    Handle<Image> normal = stage.server.load("a.glb#Texture1", Image.class);
    assertThat(stage.get(model.materials().get("Brass"), StandardMaterial.class))
        .isEqualTo(
            new StandardMaterial(
                new LinearRgba(0.1f, 0.2f, 0.3f, 0.4f),
                0.5f,
                0.6f,
                new LinearRgba(4, 2, 0, 1),
                AlphaMode.MASK,
                0.25f,
                true,
                true,
                new MaterialMaps(
                    new TextureMap(color, true, new Vector2f(1, 2), 3, new Vector2f(4, 5)),
                    TextureMap.of(data),
                    TextureMap.of(normal),
                    new TextureMap(data, true, new Vector2f(), 0, new Vector2f(1)),
                    TextureMap.of(color),
                    2,
                    0.75f)));
    assertThat(stage.get(model.materials().get("Material1"), StandardMaterial.class).alphaMode())
        .isEqualTo(AlphaMode.BLEND);
    assertThat(Stream.of(color, data, normal).map(image -> stage.get(image, Image.class).format()))
        .containsExactly(ImageFormat.SRGBA8, ImageFormat.RGBA8, ImageFormat.RGBA8);
    assertThat(stage.get(data, Image.class).pixels()).containsExactly(10, 20, 30, -1);
    assertThat(stage.get(color, Image.class).sampler())
        .isEqualTo(ImageSampler.LINEAR.withMipmaps(true).withWrap(Wrap.REPEAT));
    assertThat(stage.get(normal, Image.class).sampler())
        .isEqualTo(new ImageSampler(Filter.NEAREST, Filter.LINEAR, false, Wrap.CLAMP, Wrap.MIRROR));
    assertThat(stage.load("a.glb#Texture2", Image.class).format()).isEqualTo(ImageFormat.SRGBA8);
  }

  @Test
  void aPrimitiveWithoutAMaterialIsWhiteRoughMetal() {
    stage.files.put("a.gltf", triangle().gltf(MESH));
    GltfPrimitive primitive = stage.load("a.gltf", Gltf.class).meshes().get("Mesh0").get(0);
    assertThat(stage.get(primitive.material(), StandardMaterial.class))
        .isEqualTo(StandardMaterial.DEFAULT.withMetallic(1).withRoughness(1));
  }

  @Test
  void outsideFilesAreFoundByEncodedNamesAndReloaded() {
    stage
        .files
        .put("models/für #1+.bin", triangle().buffer())
        .put("100% wood.png", PNG)
        .put(
            "models/a.gltf",
            triangle()
                .gltf(
                    "f%C3%BCr%20%231+.bin",
                    MESH
                        + ",'images':[{'uri':'../100% wood.png'}],"
                        + "'textures':[{'source':0}],'materials':[{'emissiveTexture':{'index':0}}]"));
    Handle<Mesh> mesh = stage.server.load("models/a.gltf#Mesh0/Primitive0", Mesh.class);
    Handle<Image> image = stage.server.load("models/a.gltf#Texture0", Image.class);
    stage.settle();
    assertThat(stage.get(mesh, Mesh.class).bounds().maxX()).isEqualTo(1);
    assertThat(stage.get(image, Image.class).width()).isEqualTo(1);

    stage.files.put(
        "models/für #1+.bin", new ModelFile().floats("VEC3", 0, 0, 0, 5, 0, 0, 0, 1, 0).buffer());
    stage.settle();
    assertThat(stage.get(mesh, Mesh.class).bounds().maxX()).isEqualTo(5);
    stage.files.put("100% wood.png", Image.filled(3, 3, Color.WHITE).encodePng());
    stage.settle();
    assertThat(stage.get(image, Image.class).width()).isEqualTo(3);
  }
}
