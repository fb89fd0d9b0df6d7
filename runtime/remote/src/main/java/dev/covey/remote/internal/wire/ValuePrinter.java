package dev.covey.remote.internal.wire;

import dev.covey.reflect.ReflectType;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.RawJson;
import dev.covey.serial.SerialException;
import dev.covey.serial.internal.door.remote.RemoteSerialDoor;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Prints the values of one reply, and refuses as soon as the reply is too large. */
public final class ValuePrinter {
  /** The most bytes of JSON in one result. */
  public static final int MAX_REPLY_BYTES = 64 << 20;

  private final RemoteSerialDoor serial;
  private long spent;

  private final ByteArrayOutputStream bytes =
      new ByteArrayOutputStream() {
        @Override
        public synchronized void write(byte[] chunk, int from, int length) {
          spend(length);
          super.write(chunk, from, length);
        }
      };

  ValuePrinter(RemoteSerialDoor serial) {
    this.serial = serial;
  }

  /** The JSON of a value. If it has none, the error has this code. */
  public RawJson print(ReflectType<?> type, @Nullable Object value, int errorCode) {
    bytes.reset();
    try {
      serial.write(type, value, bytes);
    } catch (SerialException located) {
      throw new RemoteException(
          errorCode, "Cannot send " + located.path() + ": " + located.problem());
    } catch (RemoteException tooLarge) {
      throw tooLarge;
    } catch (RuntimeException e) {
      throw new RemoteException(errorCode, "Cannot send " + type.shortPath() + ": " + e);
    }
    return new RawJson(bytes.toString(StandardCharsets.UTF_8));
  }

  /** Counts bytes of the reply that are no value's. */
  public void spend(int count) {
    spent += count;
    if (spent > MAX_REPLY_BYTES) {
      throw new RemoteException(
          RemoteException.LIMIT_EXCEEDED,
          "The reply would be larger than "
              + (MAX_REPLY_BYTES >> 20)
              + " MiB. Ask for fewer entities or components.");
    }
  }
}
