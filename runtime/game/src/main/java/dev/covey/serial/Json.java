package dev.covey.serial;

import dev.covey.reflect.TypeRegistry;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.json.JsonSink;
import dev.covey.serial.internal.json.JsonTokenReader;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * JSON, in the shapes of the Bevy Remote Protocol. As there, a number that is not finite is written
 * as null, and a map's keys must be strings, numbers or constants.
 */
public final class Json extends TextFormat<Json> {
  /** The places of losses that have been logged, without their indices and keys. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  /** The format for the types of a registry. */
  public Json(TypeRegistry registry) {
    super(Settings.of(registry));
  }

  private Json(Settings settings) {
    super(settings);
  }

  @Override
  Json with(Settings changed) {
    return new Json(changed);
  }

  @Override
  Sink sink(OutputStream out) {
    return new JsonSink(JsonTokenReader.generator(out), false);
  }

  /** Other programs expect those nulls, so they stay. A second, strict pass finds the place. */
  @Override
  void reportLoss(Sink used, Consumer<Sink> body) {
    if (used instanceof JsonSink json && json.hasLost()) {
      try {
        body.accept(
            new JsonSink(JsonTokenReader.generator(OutputStream.nullOutputStream()), false)
                .refusingLoss());
      } catch (Problem problem) {
        SerialException loss = problem.in("output");
        if (WARNED.add(loss.path().replaceAll("\\[.*]", ""))) {
          System.getLogger("dev.covey.serial")
              .log(System.Logger.Level.WARNING, loss.path() + ": " + loss.problem());
        }
      }
    }
  }

  @Override
  Source source(InputStream in) {
    return new DocumentSource(JsonTokenReader.of(in).takingNullForNaN());
  }
}
