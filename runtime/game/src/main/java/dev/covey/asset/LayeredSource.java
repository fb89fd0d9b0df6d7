package dev.covey.asset;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Reads each file from the first of several sources that has it. */
final class LayeredSource implements AssetSource {
  private final List<AssetSource> layers;

  LayeredSource(List<AssetSource> layers) {
    this.layers = layers;
  }

  @Override
  public InputStream open(String path) throws IOException {
    StringJoiner reasons = new StringJoiner(", and ");
    for (AssetSource layer : layers) {
      try {
        return layer.open(path);
      } catch (NoSuchFileException e) {
        reasons.add(reason(e, layer));
      }
    }
    throw new NoSuchFileException(path, null, reasons.toString());
  }

  @Override
  public boolean exists(String path) {
    return layers.stream().anyMatch(layer -> layer.exists(path));
  }

  @Override
  public List<String> list(String folder) throws IOException {
    SortedSet<String> files = new TreeSet<>();
    List<String> reasons = new ArrayList<>();
    for (AssetSource layer : layers) {
      try {
        files.addAll(layer.list(folder));
      } catch (NoSuchFileException e) {
        reasons.add(reason(e, layer));
      }
    }
    if (reasons.size() == layers.size()) {
      throw new NoSuchFileException(folder, null, String.join(", and ", reasons));
    }
    return List.copyOf(files);
  }

  @Override
  public Closeable watch(Consumer<String> changed) throws IOException {
    List<Closeable> watches = new ArrayList<>();
    try {
      for (AssetSource layer : layers) {
        watches.add(layer.watch(changed));
      }
    } catch (IOException | RuntimeException e) {
      closeAll(watches);
      throw e;
    }
    return () -> closeAll(watches);
  }

  private static void closeAll(List<Closeable> watches) throws IOException {
    IOException failure = null;
    for (Closeable watch : watches) {
      try {
        watch.close();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private static String reason(NoSuchFileException miss, AssetSource layer) {
    return Objects.requireNonNullElse(miss.getReason(), "not found in " + layer);
  }
}
