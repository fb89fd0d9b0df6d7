package dev.covey.reflect.spi;

import dev.covey.reflect.FieldsType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.TypePath;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constants of a Java enum, as variants without fields.
 *
 * @param <E> the enum
 */
public class ConstantSource<E extends Enum<E>> extends VariantSource<E> {
  private final Class<E> type;
  private final List<E> constants;

  /** Describes an enum, given its {@code values()}. */
  public ConstantSource(Class<E> type, String path, E[] constants) {
    super(type, path);
    this.type = type;
    this.constants = List.of(constants);
  }

  /** Describes an enum that supplies its own path. */
  public ConstantSource(Class<E> type, TypePath path, E[] constants) {
    super(type, path);
    this.type = type;
    this.constants = List.of(constants);
  }

  /** The Javadoc text of a constant. */
  public String constantDocs(int constant) {
    return "";
  }

  /** Makes the custom attributes of a constant. */
  public List<Annotation> constantAttributes(int constant) {
    return List.of();
  }

  @Override
  public final List<FieldsType<?>> variants() {
    List<FieldsType<?>> variants = new ArrayList<>();
    for (E constant : constants) {
      variants.add(new StructType<>(new Constant<>(this, constant)));
    }
    return variants;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // The variants are listed in the same order.
  public final int indexOf(E value) {
    return value.ordinal();
  }

  private static final class Constant<E extends Enum<E>> extends FieldSource<E> {
    private final ConstantSource<E> owner;
    private final E constant;

    Constant(ConstantSource<E> owner, E constant) {
      super(owner.type, owner.path() + "." + constant.name());
      this.owner = owner;
      this.constant = constant;
    }

    @Override
    public String docs() {
      return owner.constantDocs(owner.indexOf(constant));
    }

    @Override
    public List<Annotation> attributes() {
      return owner.constantAttributes(owner.indexOf(constant));
    }

    @Override
    public boolean supportsFromReflect() {
      return owner.supportsFromReflect();
    }

    @Override
    public List<FieldSpec> fields() {
      return List.of();
    }

    @Override
    public E create(long[] bits, @Nullable Object[] objects) {
      return constant;
    }
  }
}
