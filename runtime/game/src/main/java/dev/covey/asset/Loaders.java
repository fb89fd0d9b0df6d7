package dev.covey.asset;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses a loader by a file's longest known extension and the wanted type. The newest wins. */
final class Loaders {
  private final List<AssetLoader<?>> all = new CopyOnWriteArrayList<>();

  void add(AssetLoader<?> loader) {
    all.add(0, loader);
  }

  /** A wanted type of {@code Object} takes any. */
  @Nullable AssetLoader<?> find(String fileName, Class<?> wanted) {
    String name = fileName.toLowerCase(Locale.ROOT);
    for (int dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
      String extension = name.substring(dot + 1);
      for (AssetLoader<?> loader : all) {
        boolean fits = loader.type() == Object.class || wanted.isAssignableFrom(loader.type());
        if (fits && loader.extensions().stream().anyMatch(extension::equalsIgnoreCase)) {
          return loader;
        }
      }
    }
    return all.stream()
        .filter(loader -> wanted != Object.class && loader.type() == wanted)
        .findFirst()
        .orElse(null);
  }

  /** The loader that makes the asset if any type will do: for a .gz, that of the file in it. */
  @Nullable AssetLoader<?> usualFor(String fileName) {
    AssetLoader<?> loader = find(fileName, Object.class);
    return loader instanceof GzipLoader ? usualFor(GzipLoader.innerName(fileName)) : loader;
  }

  /**
   * What to ask for a stored handle: whatever the file usually gives, unless its field cannot hold
   * that.
   */
  Class<?> typeFor(AssetPath path, Class<?> declared) {
    AssetLoader<?> usual = path.label().isEmpty() ? usualFor(path.fileName()) : null;
    return usual == null || declared.isAssignableFrom(usual.type()) ? Object.class : declared;
  }

  AssetLoader<?> require(String fileName, Class<?> wanted) throws IOException {
    AssetLoader<?> loader = find(fileName, wanted);
    if (loader == null) {
      throw new IOException(
          "no loader "
              + (wanted == Object.class ? "reads this extension" : "makes a " + wanted.getName())
              + ". Register one first. The known extensions are "
              + all.stream()
                  .flatMap(each -> each.extensions().stream())
                  .distinct()
                  .sorted()
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return loader;
  }
}
