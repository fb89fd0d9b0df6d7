package dev.covey.serial.internal.codec;

import dev.covey.reflect.FieldsType;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class with named fields, where a subclass may stand. That is written as a list of its path and
 * its value, which no struct can be mistaken for. The class's own values are written as ever.
 */
final class SubclassCodec extends Codec {
  private final CodecCache all;
  private final FieldsType<?> base;
  private final Codec exact;
  private @Nullable List<FieldsType<?>> registered;

  SubclassCodec(CodecCache all, FieldsType<?> base, Codec exact) {
    super(base);
    this.all = all;
    this.base = base;
    this.exact = exact;
  }

  static FieldsType<?> typeOf(FieldsType<?> declared, Object value) {
    try {
      return Subclasses.typeOf(declared, value);
    } catch (ReflectException e) {
      throw new Problem(e.problem());
    }
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    writeExcept(null, value, out, depth);
  }

  @Override
  public void writeExcept(@Nullable Object usual, Object value, Sink out, int depth) {
    FieldsType<?> actual = typeOf(base, value);
    if (actual.equals(base)) {
      out.exactClass();
      exact.writeExcept(usual, value, out, depth);
      return;
    }
    if (!actual.equals(named(actual.typePath()))) {
      throw new Problem(
          actual
              + " is not in the registry under a path of its own, so it could not be loaded."
              + " Register it.");
    }
    out.beginSubclass(actual.typePath());
    all.of(actual).writePresent(value, out, deeper(depth, null));
    out.endSubclass();
  }

  @Override
  public @Nullable Object read(Source in, int depth) {
    String path = in.beginSubclass();
    if (path == null) {
      return exact.read(in, depth);
    }
    FieldsType<?> actual = named(path);
    if (actual == null) {
      throw in.lateProblem(
          Problem.quote(path)
              + " is no registered subclass of "
              + base
              + ". It has: "
              + registered(),
          null);
    }
    Object value = all.of(actual).read(in, deeper(depth, in));
    in.endSubclass();
    return value;
  }

  @Override
  public boolean hasNamedFields() {
    // Fields are left out against a default, which has to be a plain struct in the file.
    return exact.hasNamedFields() && defaultOf(base).map(this::isExact).orElse(true);
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return isExact(first) && isExact(second) && exact.same(first, second);
  }

  @Override
  boolean isParenthesised() {
    return exact.isParenthesised();
  }

  private boolean isExact(@Nullable Object value) {
    return value != null && base.equals(Subclasses.find(base, value));
  }

  private @Nullable FieldsType<?> named(String path) {
    ReflectType<?> known = all.settings().registry().find(path).orElse(null);
    if (known != null) {
      return Subclasses.isSubclass(base, known) ? (FieldsType<?>) known : null;
    }
    return registered().stream()
        .filter(each -> !each.typeArguments().isEmpty())
        .filter(each -> each.typePath().equals(path) || each.aliases().contains(path))
        .findFirst()
        .orElse(null);
  }

  private List<FieldsType<?>> registered() {
    if (registered == null) {
      registered = Subclasses.registered(base, all.settings().registry());
    }
    return registered;
  }
}
