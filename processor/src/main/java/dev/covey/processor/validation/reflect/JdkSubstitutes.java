package dev.covey.processor.validation.reflect;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.Mirrors;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The reflected types that keep the state of JDK classes. Those hide it, so the usual fixes would
 * compile and then lose it: a mirror sees only what getters show, and an ignored field starts anew.
 */
public final class JdkSubstitutes {
  /** A class or supertype, and its substitute, in which {@code <>} takes the type arguments. */
  private record Substitute(String original, String type, String keeps) {}

  private static final String ATOMIC = "java.util.concurrent.atomic.";
  private static final List<Substitute> ALL =
      List.of(
          new Substitute(
              "java.util.random.RandomGenerator",
              "dev.covey.random.GameRandom",
              "its seed and its place in the sequence"),
          new Substitute(ATOMIC + "AtomicBoolean", "Boolean", "the value"),
          new Substitute(ATOMIC + "AtomicInteger", "Integer", "the value"),
          new Substitute(ATOMIC + "AtomicLong", "Long", "the value"),
          new Substitute(ATOMIC + "LongAdder", "Long", "the sum"),
          new Substitute(ATOMIC + "DoubleAdder", "Double", "the sum"),
          new Substitute(ATOMIC + "AtomicIntegerArray", "int[]", "the values"),
          new Substitute(ATOMIC + "AtomicLongArray", "long[]", "the values"),
          new Substitute(ATOMIC + "AtomicReference", "java.util.Optional<>", "the value"),
          new Substitute("java.lang.CharSequence", "String", "the text"),
          new Substitute("java.util.BitSet", "long[]", "the bits that toLongArray() gives"),
          new Substitute("java.util.Date", "java.time.Instant", "the moment"),
          new Substitute("java.util.Calendar", "java.time.Instant", "the moment, but no zone"),
          new Substitute("java.nio.ByteBuffer", "byte[]", "the bytes, but no position"),
          new Substitute("java.util.Properties", "java.util.Map<String, String>", "the entries"),
          new Substitute(
              "java.util.Map", "java.util.LinkedHashMap<>", "the entries in their order"),
          new Substitute(
              "java.util.Set", "java.util.LinkedHashSet<>", "the elements in their order"),
          new Substitute(
              "java.util.Collection",
              "java.util.List<>",
              "the elements in the order you give them"));

  private JdkSubstitutes() {}

  /** The sentence, without its full stop, that proposes a substitute; null if there is none. */
  public static @Nullable String fixFor(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    // A game's generator is predictable, and so no substitute for one that must not be.
    if (element == null
        || !Mirrors.packageOf(element).startsWith("java.")
        || Mirrors.packageOf(element).equals("java.security")) {
      return null;
    }
    String arguments =
        Mirrors.argumentsOf(type).stream()
            .map(Object::toString)
            .collect(Collectors.joining(", ", "<", ">"));
    return ALL.stream()
        .filter(each -> Mirrors.inherits(type, ClassName.bestGuess(each.original())))
        .filter(each -> !each.type().endsWith("<>") || !arguments.equals("<>"))
        .map(each ->
            "Use `%s`, which keeps %s"
                .formatted(each.type().replace("<>", arguments), each.keeps()))
        .findFirst()
        .orElse(null);
  }
}
