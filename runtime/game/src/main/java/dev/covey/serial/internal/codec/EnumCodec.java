package dev.covey.serial.internal.codec;

import dev.covey.reflect.EnumType;
import dev.covey.reflect.VariantInfo;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of several variants. */
final class EnumCodec<T> extends Codec {
  private final EnumType<T> variants;
  private final List<FieldsCodec<T>> codecs = new ArrayList<>();
  private final Shape[] shapes;
  private final Map<String, Integer> positions = new HashMap<>();

  EnumCodec(CodecCache all, EnumType<T> variants) {
    super(variants);
    this.variants = variants;
    for (VariantInfo<T> variant : variants.variants()) {
      FieldsCodec<T> codec =
          new FieldsCodec<>(
              all, variant.data(), variant.isUnit() ? null : all.past(variant.data()));
      codec.shape.name = new FieldName(all.settings().variantNames().apply(variants, variant));
      codec.shape.variant = variant.index();
      codec.shape.wrapsStruct =
          !variant.isUnit() && GeneratedTypes.has(Facet.REFLECT, variant.data().key().rawType());
      codecs.add(codec);
      positions.put(variant.name(), variant.index());
      variant.aliases().forEach(alias -> positions.put(alias, variant.index()));
    }
    this.shapes = codecs.stream().map(codec -> codec.shape).toArray(Shape[]::new);
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    codecOf(value).writePresent(value, out, depth);
  }

  @Override
  public Object read(Source in, int depth) {
    return codecs.get(in.variant(shapes, positions)).read(in, depth);
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return first != null
        && second != null
        && codecOf(first) == codecOf(second)
        && codecOf(first).same(first, second);
  }

  @Override
  boolean isPlain() {
    return Stream.of(shapes).allMatch(Shape::isUnitVariant);
  }

  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  private FieldsCodec<T> codecOf(Object value) {
    return codecs.get(variants.variantOf((T) value).index());
  }
}
