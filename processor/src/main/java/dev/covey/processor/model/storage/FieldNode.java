package dev.covey.processor.model.storage;

import com.palantir.javapoet.TypeName;
import dev.covey.processor.model.Names;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;

/** A record taken apart: leaves are stored, and most groups are rebuilt on reading. */
public sealed interface FieldNode {
  /** The accessors that lead from the record to this part; none for the record itself. */
  List<String> path();

  /** The part's declared type. */
  TypeMirror type();

  /** What a leaf is stored as. */
  enum Encoding {
    PRIMITIVE,
    ENTITY,
    ENUM,
    REFERENCE
  }

  /** A value that takes one array element. */
  record Leaf(List<String> path, TypeMirror type, Encoding encoding) implements FieldNode {}

  /**
   * A record or JOML value.
   *
   * @param implementation the class whose constructor takes the children
   * @param validates whether that constructor may refuse or change its arguments
   * @param guarded whether it is known to have code of its own, which no raw array may bypass
   * @param keptWhole whether making it again from its children might give another value
   */
  record Group(
      List<String> path,
      TypeMirror type,
      TypeName implementation,
      boolean validates,
      boolean guarded,
      boolean keptWhole,
      List<FieldNode> children)
      implements FieldNode {
    private static final int MOST_SETTER_PARAMETERS = 4;
    private static final int MOST_NARROW_LEAVES = 6;

    /** Whether making it may take more machine code than the JIT compiler will inline. */
    public boolean isWide() {
      return leaves().size() > MOST_NARROW_LEAVES;
    }

    /** Whether it can be set leaf by leaf, as in {@code setSize(x, y)}. */
    public boolean isSmall() {
      return children.size() > 1
          && children.size() <= MOST_SETTER_PARAMETERS
          && children.stream().allMatch(Leaf.class::isInstance);
    }
  }

  /** This part and all below it, parents first. */
  default Stream<FieldNode> flattened() {
    return this instanceof Group group
        ? Stream.concat(Stream.of(this), group.children().stream().flatMap(FieldNode::flattened))
        : Stream.of(this);
  }

  /** The leaves at and below this part. */
  default List<Leaf> leaves() {
    return flattened().filter(Leaf.class::isInstance).map(Leaf.class::cast).toList();
  }

  /** Whether {@code other} is this part or lies below it. */
  default boolean contains(FieldNode other) {
    return other.path().size() >= path().size()
        && other.path().subList(0, path().size()).equals(path());
  }

  /** The path as one identifier, such as {@code translationX}. */
  default String joinedName() {
    StringBuilder name = new StringBuilder();
    path().forEach(step -> name.append(name.isEmpty() ? step : Names.capitalized(step)));
    return name.toString();
  }
}
