package dev.covey.gpu.gltf;

import dev.covey.gpu.gltf.internal.Schema.Asset;
import dev.covey.gpu.gltf.internal.Schema.Document;
import dev.covey.gpu.gltf.internal.Schema.ExtrasOfMeshes;
import dev.covey.gpu.gltf.internal.Schema.Header;
import dev.covey.reflect.Kind;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.Json;
import dev.covey.serial.SerialException;
import dev.covey.serial.SerialForm;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a file's JSON, and refuses versions and extensions that Covey cannot show. */
final class DocumentReader {
  private static final int MAX_VALUES = 4_000_000;
  private static final List<String> EXTENSIONS =
      List.of(
          "KHR_lights_punctual",
          "KHR_materials_emissive_strength",
          "KHR_materials_unlit",
          "KHR_mesh_quantization",
          "KHR_texture_transform");

  // Not the app's registry, which may lack these types or have forms of its own.
  private final TypeRegistry registry = TypeRegistry.discover(Document.class.getClassLoader());
  private final Container container;
  private int values;

  DocumentReader(Container container) {
    this.container = container;
  }

  Document document() throws IOException {
    try {
      Document document = read(Document.class);
      check(document.asset(), document.extensionsRequired());
      return document;
    } catch (SerialException e) {
      // Another version or an extension explains more than the first field that does not fit.
      tryToRead(Header.class)
          .ifPresent(header -> check(header.asset(), header.extensionsRequired()));
      String path = e.path().replaceFirst("^Schema\\.Document\\.?|^Document\\.?", "");
      throw new GltfException(
          (path.isEmpty() ? "" : path + ", ") + "line " + e.line() + ", column " + e.column(),
          e.problem().replaceFirst("Give it, or let it have a default.*", "Export the file again."),
          e);
    }
  }

  /** The names of each mesh's morph targets; no lists at all if some extras have another shape. */
  List<List<String>> targetNames() throws IOException {
    return tryToRead(ExtrasOfMeshes.class).map(ExtrasOfMeshes::meshes).orElse(List.of()).stream()
        .map(mesh -> mesh.extras() == null ? List.<String>of() : mesh.extras().targetNames())
        .toList();
  }

  private <T> Optional<T> tryToRead(Class<T> type) throws IOException {
    try {
      return Optional.of(read(type));
    } catch (SerialException e) {
      return Optional.empty();
    }
  }

  private <T> T read(Class<T> type) throws IOException {
    values = 0;
    return new Json(registry)
        .skippingUnknownFields()
        .withSizeLimit(Budget.MAX_INPUT_BYTES)
        .withForms((any, _) -> formOf(any))
        .read(registry.get(type), container.openJson(), "glTF");
  }

  private <T> @Nullable SerialForm formOf(ReflectType<T> type) {
    if (type.kind() == Kind.OPTIONAL) {
      return null;
    }
    if (type.primitive() == Primitive.INT) {
      // glTF lets a whole number be written as 1.0 or 1e2.
      return SerialForm.of(
          registry.get(double.class), Integer::doubleValue, number -> counted(whole(number)));
    }
    return SerialForm.<T, T>of(type, value -> value, this::counted);
  }

  /** An object takes many times the two bytes that declare it. */
  private <T> T counted(T value) {
    if (++values > MAX_VALUES) {
      throw new IllegalArgumentException(
          "the JSON is over the limit of " + MAX_VALUES + " values. Split the model.");
    }
    if (value instanceof Float number && number.isNaN()) {
      throw new IllegalArgumentException("give a number.");
    }
    return value;
  }

  private static int whole(double number) {
    if (number != (int) number) {
      throw new IllegalArgumentException(number + " is not a whole number of 32 bits.");
    }
    return (int) number;
  }

  private static void check(@Nullable Asset given, List<String> required) {
    if (given == null) {
      throw new GltfException("asset", "this field is missing, so the file is not glTF 2.0.");
    }
    if (!given.version().startsWith("2.") && !given.version().equals("2")) {
      throw new GltfException(
          "asset.version",
          "this is glTF " + Checks.quote(given.version()) + ". Export it as glTF 2.0.");
    }
    if (given.minVersion() != null && !given.minVersion().equals("2.0")) {
      throw new GltfException(
          "asset.minVersion",
          "the file needs glTF " + Checks.quote(given.minVersion()) + ". Export it as glTF 2.0.");
    }
    List<String> unsupported =
        required.stream()
            .filter(name -> !EXTENSIONS.contains(name))
            .limit(10)
            .map(Checks::quote)
            .toList();
    if (!unsupported.isEmpty()) {
      throw new GltfException(
          "extensionsRequired",
          "Covey does not support "
              + String.join(" or ", unsupported)
              + ". Export the file without it. The supported extensions are "
              + String.join(", ", EXTENSIONS)
              + ".");
    }
  }
}
