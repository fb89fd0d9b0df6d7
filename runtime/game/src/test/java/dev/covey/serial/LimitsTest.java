package dev.covey.serial;

import static dev.covey.serial.Values.FORMATS;
import static dev.covey.serial.Values.JSON;
import static dev.covey.serial.Values.POSTCARD;
import static dev.covey.serial.Values.RON;
import static dev.covey.serial.Values.listOf;
import static dev.covey.serial.Values.refusal;
import static dev.covey.serial.Values.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.Values.Act;
import dev.covey.serial.Values.Chain;
import dev.covey.serial.Values.Counts;
import dev.covey.serial.Values.Everything;
import dev.covey.serial.Values.Marker;
import dev.covey.testing.RandomValues;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.joml.Matrix2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void whatIsDeepEnoughToWriteCanBeRead() {
    ReflectType<Act> type = type(Act.class);
    Act act = new Act.Plan(List.of());
    for (int i = 1; i < ReflectType.MAX_DEPTH / 2; i++) {
      act = new Act.Plan(List.of(act));
    }
    Act deeper = new Act.Plan(List.of(act));
    Chain ring = new Chain();
    ring.next = ring;
    for (Format<?> format : FORMATS) {
      assertEquals(act, format.fromBytes(type, format.toBytes(type, act)));
      refusal(() -> format.toBytes(type, deeper), "128 levels");
      refusal(() -> format.toBytes(type(Chain.class), ring), "contains itself");
    }
  }

  @Test
  void endlessNestingIsRefused() {
    refusal(() -> RON.fromText(Chain.class, "(next: ".repeat(100_000)), "128 levels");
    refusal(() -> JSON.fromText(Chain.class, "{\"next\":".repeat(100_000)), "128 levels");
    refusal(
        () ->
            POSTCARD.fromBytes(
                type(Chain.class), "\1".repeat(100_000).getBytes(StandardCharsets.UTF_8)),
        "128 levels");
    refusal(() -> RON.fromText(Matrix2f.class, "(".repeat(100_000)), "nested");
    refusal(() -> JSON.fromText(Matrix2f.class, "[".repeat(100_000)), "nest");
  }

  @Test
  void theSizeLimitIsExact() throws IOException {
    ReflectType<String> type = type(String.class);
    String text = "x".repeat(20_000);
    for (Format<?> format : FORMATS) {
      byte[] bytes = format.toBytes(type, text);
      Path file = Files.write(folder.resolve("text"), bytes);
      assertEquals(text, format.withSizeLimit(bytes.length).read(type, file));
      Format<?> tight = format.withSizeLimit(bytes.length - 1);
      refusal(() -> tight.read(type, file), "withSizeLimit");
      refusal(() -> tight.fromBytes(type, bytes), "withSizeLimit");
      refusal(() -> tight.read(type, new ByteArrayInputStream(bytes), "in"), "withSizeLimit");
    }
  }

  @Test
  void aNumberTooLongToReadIsNotWritten() {
    refusal(() -> RON.toText(BigInteger.class, BigInteger.TEN.pow(10_000)), "10000 digits");
    refusal(() -> RON.fromText(BigInteger.class, '"' + "1".repeat(10_001) + '"'), "10000 digits");
  }

  @Test
  void damagedInputIsRefusedInASmallHeap() throws Exception {
    Path log = folder.resolve("log");
    String classes =
        System.getProperty("java.class.path")
            + File.pathSeparator
            + System.getProperty("jdk.module.path", "");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-cp",
                classes,
                SmallHeap.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(child.waitFor(5, TimeUnit.MINUTES), "the reader hangs");
      assertEquals(0, child.exitValue(), Files.readString(log));
    } finally {
      child.destroyForcibly();
    }
  }

  /** Fails unless every input is refused. */
  static final class SmallHeap {
    public static void main(String[] arguments) throws IOException {
      ReflectType<Everything> type = type(Everything.class);
      Everything value = new RandomValues(3).next(type);
      Path large = Path.of(arguments[0], "large");
      try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
        file.write('"');
        file.setLength(Format.DEFAULT_SIZE_LIMIT + 1);
      }
      for (Format<?> format : FORMATS) {
        byte[] whole = format.toBytes(type, value);
        for (int length = 0; length < whole.length; length += 3) {
          byte[] cut = Arrays.copyOf(whole, length);
          refusal(() -> format.fromBytes(type, cut), "input");
        }
        refusal(() -> format.read(type(String.class), large), "over the limit");
      }
      for (String length : List.of("ffffffff01", "ffffffff07", "ffffffffffffffffff01")) {
        byte[] bytes = HexFormat.of().parseHex(length + "0000");
        for (ReflectType<?> declared :
            List.of(
                type(String.class),
                type(Counts.class),
                listOf(Byte.class),
                listOf(Long.class),
                listOf(Marker.class))) {
          refusal(() -> POSTCARD.fromBytes(declared, bytes), "(byte ");
        }
      }
    }
  }
}
