package dev.covey.gpu.shader;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.asset.AssetEvent;
import dev.covey.asset.AssetId;
import dev.covey.asset.Assets;
import dev.covey.asset.Handle;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.device.Program;
import dev.covey.gpu.device.ShaderException;
import dev.covey.gpu.render.Render;
import dev.covey.gpu.render.RenderSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The programs of shaders: compiled on first use and after each change, and freed with them. */
@Resource(mainThread = true)
public final class Programs {
  private static final class Variant {
    final ShaderDefs defs;
    final String prelude;
    @Nullable Program lastGood;
    int version = -1;

    Variant(ShaderDefs defs, String prelude) {
      this.defs = defs;
      this.prelude = prelude;
    }

    void close() {
      if (lastGood != null) {
        lastGood.close();
      }
    }
  }

  private final Gpu gpu;
  private final Assets<Shader> shaders;
  private final MessageWriter<ShaderError> errors;
  private final Map<AssetId<Shader>, List<Variant>> variants = new HashMap<>();

  Programs(Gpu gpu, Assets<Shader> shaders, MessageWriter<ShaderError> errors) {
    this.gpu = gpu;
    this.shaders = shaders;
    this.errors = errors;
  }

  /**
   * The last program that compiled, or null if none has. It may write a {@link ShaderError}, so
   * call it from a pass or a drawer.
   *
   * @param prelude GLSL that comes before the shader's own
   */
  public @Nullable Program get(Handle<Shader> handle, ShaderDefs defs, String prelude) {
    Shader shader = shaders.get(handle);
    if (shader == null) {
      return null;
    }
    Variant variant = variant(handle.id(), defs, prelude);
    if (variant.version != handle.id().version()) {
      variant.version = handle.id().version();
      Listing listing = new Listing(shader, defs, prelude);
      try {
        Program program = gpu.compile(shader.name(), listing.source());
        variant.close();
        variant.lastGood = program;
      } catch (ShaderException e) {
        ShaderError error = listing.explain(handle.id(), e.log());
        System.getLogger("dev.covey.gpu").log(System.Logger.Level.WARNING, error.message());
        errors.write(error);
      }
    }
    return variant.lastGood;
  }

  @GameSystem(schedule = Render.class, sets = RenderSets.Extract.class)
  static void free(ResMut<Programs> programs, MessageReader<AssetEvent<Shader>> events) {
    if (!events.isEmpty()) {
      events.read().forEach(event -> programs.get().freeIfGone(event.id()));
    }
  }

  private void freeIfGone(AssetId<Shader> id) {
    List<Variant> gone = shaders.get(id) == null ? variants.remove(id) : null;
    if (gone != null) {
      gone.forEach(Variant::close);
    }
  }

  private Variant variant(AssetId<Shader> id, ShaderDefs defs, String prelude) {
    List<Variant> known = variants.computeIfAbsent(id, _ -> new ArrayList<>());
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).defs.equals(defs) && known.get(i).prelude.equals(prelude)) {
        return known.get(i);
      }
    }
    known.add(new Variant(defs, prelude));
    return known.get(known.size() - 1);
  }
}
