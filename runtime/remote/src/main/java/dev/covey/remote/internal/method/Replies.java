package dev.covey.remote.internal.method;

import dev.covey.ecs.SystemException;
import dev.covey.remote.RemoteException;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Pieces of results and errors that several methods share. */
final class Replies {
  private Replies() {}

  /** An object of these names and values in turn, which keeps their order and takes null. */
  static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(String.valueOf(namesAndValues[i]), namesAndValues[i + 1]);
    }
    return object;
  }

  /** An error as part of a result. A reply that is too large fails as a whole. */
  static Object error(RemoteException error) {
    if (error.code() == RemoteException.LIMIT_EXCEEDED) {
      throw error;
    }
    return object("code", error.code(), "message", error.getMessage());
  }

  static RemoteException unknown(int code, String annotation, String path) {
    return new RemoteException(
        code,
        "Unknown %s type: %s. Give the full path of a type marked @%s and @Reflect."
            .formatted(
                annotation.toLowerCase(Locale.ROOT), RemoteSerialDoor.quote(path), annotation));
  }

  /** Makes a change. What the world or a constructor refuses gets the code. */
  static void change(int code, Runnable change) {
    try {
      change.run();
    } catch (RemoteException e) {
      throw e;
    } catch (SystemException e) {
      throw new RemoteException(
          RemoteException.INTERNAL_ERROR,
          "The request was carried out, but the app's reaction to it failed: " + e.getMessage());
    } catch (RuntimeException e) {
      throw new RemoteException(code, Objects.requireNonNullElse(e.getMessage(), e.toString()));
    }
  }
}
