package dev.covey.gpu.gltf;

import dev.covey.asset.Handle;
import dev.covey.gpu.gltf.internal.Schema.Picture;
import dev.covey.gpu.gltf.internal.Schema.Sampled;
import dev.covey.gpu.gltf.internal.Schema.Sampler;
import dev.covey.gpu.gltf.internal.Schema.TextureUse;
import dev.covey.gpu.gltf.internal.Schema.UvTransform;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.image.ImageSampler;
import dev.covey.gpu.image.ImageSettings;
import dev.covey.gpu.pbr.TextureMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Decodes the textures that materials use: each image once for each way in which it is read. */
final class TextureReader {
  private record Reading(int image, ImageSettings settings) {}

  private record Decoded(Image image, Handle<Image> handle) {}

  private final GltfFile file;
  private final Set<Integer> colors;
  private final Map<Reading, Decoded> decoded = new HashMap<>();
  private final Set<String> labels = new HashSet<>();

  TextureReader(GltfFile file) {
    this.file = file;
    this.colors =
        file.document.materials().stream()
            .flatMap(material ->
                Stream.concat(
                    Stream.ofNullable(material.pbrMetallicRoughness().baseColorTexture()),
                    Stream.ofNullable(material.emissiveTexture())))
            .flatMap(use -> Stream.ofNullable(use.index()))
            .collect(Collectors.toSet());
  }

  @Nullable TextureMap map(@Nullable TextureUse use, boolean srgb, String place) {
    if (use == null) {
      return null;
    }
    UvTransform transform =
        Objects.requireNonNullElse(use.extensions().transform(), UvTransform.EMPTY);
    String transformPlace = place + ".extensions.KHR_texture_transform";
    int set = Objects.requireNonNullElse(transform.texCoord(), use.texCoord());
    if (set != 0 && set != 1) {
      throw Checks.unknown(
          (transform.texCoord() == null ? place : transformPlace) + ".texCoord",
          set,
          "one of the first two uv sets, 0 or 1");
    }
    return new TextureMap(
        texture(Checks.required(use.index(), place + ".index"), srgb, place + ".index"),
        set == 1,
        new Vector2f(Checks.numbers(transform.offset(), 2, transformPlace + ".offset")),
        transform.rotation(),
        new Vector2f(Checks.numbers(transform.scale(), 2, transformPlace + ".scale")));
  }

  private Handle<Image> texture(int index, boolean srgb, String referrer) {
    Sampled texture = Checks.item(file.document.textures(), index, referrer);
    String place = "textures[" + index + "]";
    String label = "Texture" + index + (!srgb && colors.contains(index) ? "/Linear" : "");
    Reading reading =
        new Reading(
            Checks.required(texture.source(), place + ".source"),
            new ImageSettings(srgb, sampler(texture.sampler(), place + ".sampler")));
    Decoded known = decoded.get(reading);
    boolean unlabelled = labels.add(label);
    if (known == null) {
      Image image = decode(reading, place + ".source");
      known = new Decoded(image, file.add(label, image, place));
      decoded.put(reading, known);
    } else if (unlabelled) {
      // Materials keep the first handle, so that the GPU holds the image once.
      file.add(label, known.image(), place);
    }
    return known.handle();
  }

  private Image decode(Reading reading, String referrer) {
    Picture picture = Checks.item(file.document.images(), reading.image(), referrer);
    String place = "images[" + reading.image() + "]";
    byte[] encoded;
    if (picture.bufferView() == null) {
      encoded = file.uris.read(Checks.required(picture.uri(), place + ".uri"), place + ".uri");
    } else {
      ByteBuffer view = file.view(picture.bufferView(), place + ".bufferView");
      encoded = new byte[view.limit()];
      view.get(0, encoded);
    }
    file.budget.spend(encoded.length, place);
    try {
      Image image = Image.decode(encoded, reading.settings());
      file.budget.spendPixels(image, place);
      return image;
    } catch (IOException e) {
      throw new GltfException(place, String.valueOf(e.getMessage()), e);
    }
  }

  private ImageSampler sampler(@Nullable Integer index, String referrer) {
    Sampler sampler =
        index == null ? Sampler.EMPTY : Checks.item(file.document.samplers(), index, referrer);
    String place = "samplers[" + index + "]";
    return new ImageSampler(
        filter(sampler.magFilter(), place + ".magFilter"),
        filter(sampler.minFilter(), place + ".minFilter"),
        sampler.minFilter() >= 9984,
        wrap(sampler.wrapS(), place + ".wrapS"),
        wrap(sampler.wrapT(), place + ".wrapT"));
  }

  /** The codes from 9984 on also ask for mipmaps. */
  private static ImageSampler.Filter filter(int code, String place) {
    return switch (code) {
      case 9728, 9984, 9986 -> ImageSampler.Filter.NEAREST;
      case 9729, 9985, 9987 -> ImageSampler.Filter.LINEAR;
      default -> throw Checks.unknown(place, code, "9728, 9729, or 9984 to 9987");
    };
  }

  private static ImageSampler.Wrap wrap(int code, String place) {
    return switch (code) {
      case 10497 -> ImageSampler.Wrap.REPEAT;
      case 33071 -> ImageSampler.Wrap.CLAMP;
      case 33648 -> ImageSampler.Wrap.MIRROR;
      default -> throw Checks.unknown(place, code, "10497, 33071 or 33648");
    };
  }
}
