package dev.covey.scene;

import dev.covey.asset.AssetLoader;
import dev.covey.asset.LoadContext;
import dev.covey.serial.Format;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads a scene, whose handles become its dependencies. */
final class SceneLoader implements AssetLoader<Scene> {
  @Override
  public Class<Scene> type() {
    return Scene.class;
  }

  @Override
  public List<String> extensions() {
    return List.of("scn", "scn.ron", "scn.json", "scn.bin");
  }

  @Override
  public Scene load(InputStream in, LoadContext context) throws IOException {
    // A file, a jar's entry and an unpacked .gz all say how much they hold.
    if (in.available() > Format.DEFAULT_SIZE_LIMIT) {
      throw new IOException(
          "it is over the limit of "
              + Format.DEFAULT_SIZE_LIMIT
              + " bytes for a scene. Split it, or read it with Scenes.withSizeLimit().");
    }
    return new Scenes(context.registry())
        .withForms(context.handleForms())
        .read(in, context.path().toString());
  }
}
