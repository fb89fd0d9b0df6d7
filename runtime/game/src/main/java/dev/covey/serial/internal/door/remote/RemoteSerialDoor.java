package dev.covey.serial.internal.door.remote;

import dev.covey.reflect.EnumType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.VariantInfo;
import dev.covey.serial.SerialException;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.codec.CodecCache;
import dev.covey.serial.internal.door.data.BevyPaths;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.json.JsonSink;
import dev.covey.serial.internal.json.JsonTokenReader;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Sink;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the remote protocol needs beyond the public {@code Json}. An instance keeps the codecs of
 * one reply, and is for one thread.
 */
public final class RemoteSerialDoor {
  private final CodecCache codecs;

  /** Uses these forms before the registry's, and writes variants by Bevy's names. */
  public RemoteSerialDoor(TypeRegistry registry, TypeDataFactory<SerialForm> forms) {
    this.codecs =
        new CodecCache(
            Settings.of(registry).withForms(forms).withVariantNames(BevyPaths::variantName),
            null,
            CodecCache.Purpose.VIEW);
  }

  /**
   * Writes a value as JSON.
   *
   * @throws SerialException if it has none
   */
  public void write(ReflectType<?> type, @Nullable Object value, OutputStream out) {
    try {
      Sink sink = new JsonSink(JsonTokenReader.generator(out), false);
      codecs.writeRoot(type, value, sink);
      sink.finish();
    } catch (Problem e) {
      throw e.in("output");
    }
  }

  /**
   * Reads a whole number as a field marked {@code @Unsigned} holds it.
   *
   * @throws SerialException if the JSON is no such number
   */
  public @Nullable Object readUnsigned(ReflectType<?> type, String json) {
    InputStream in = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    try {
      return codecs.readUnsigned(type, new DocumentSource(JsonTokenReader.of(in)));
    } catch (Problem e) {
      throw e.in("input");
    }
  }

  /**
   * Reads the value that replaces {@code old}. A collection or a map keeps that one's class.
   *
   * @throws SerialException if the JSON is no such value
   */
  public @Nullable Object readLike(ReflectType<?> type, @Nullable Object old, String json) {
    InputStream in = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    try {
      return codecs.readLike(type, old, new DocumentSource(JsonTokenReader.of(in)));
    } catch (Problem e) {
      throw e.in("input");
    }
  }

  /** The type's path in Bevy 0.{@code minor}, from 0.15 on, or else its own. */
  public static String bevyPath(int minor, ReflectType<?> type) {
    return BevyPaths.in(minor, type);
  }

  /** The name that {@link #write} gives a variant. */
  public static String variantName(EnumType<?> type, VariantInfo<?> variant) {
    return BevyPaths.variantName(type, variant);
  }

  /** Whether the type is one of JOML's, whose fields are written by position. */
  public static boolean isVector(ReflectType<?> type) {
    return TypeFacts.isVector(type);
  }

  /** The type and all within it, without looking into those that {@code opens} refuses. */
  public static Set<ReflectType<?>> reachable(
      ReflectType<?> root, Predicate<ReflectType<?>> opens) {
    return TypeFacts.reachable(root, opens);
  }

  /** Text from a client, cut to a length that suits a message. */
  public static String quote(String text) {
    return Problem.quote(text);
  }
}
