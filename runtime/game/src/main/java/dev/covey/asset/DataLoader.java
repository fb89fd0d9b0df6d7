package dev.covey.asset;

import dev.covey.serial.Format;
import dev.covey.serial.Json;
import dev.covey.serial.Ron;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;

/** Reads a reflected type from RON or, if the file's name ends so, from JSON. */
record DataLoader<T>(Class<T> type, List<String> extensions) implements AssetLoader<T> {
  @Override
  public T load(InputStream in, LoadContext context) throws IOException {
    boolean json = context.path().fileName().toLowerCase(Locale.ROOT).endsWith(".json");
    Format<?> format = json ? new Json(context.registry()) : new Ron(context.registry());
    return format
        .withForms(context.handleForms())
        .read(context.registry().get(type), in, context.path().toString());
  }
}
