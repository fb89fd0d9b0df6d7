package dev.covey.processor.model.storage;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** The members that a view has by itself, whose calls a record's own method may not take over. */
record ViewMembers(Types types, Group root) {
  private static final Set<String> OF_EVERY_VIEW =
      Set.of(
          ("get peek set setIfDifferent setUnmarked markChanged isAdded isChanged row_ moveTo_"
                  + " markRows clone equals finalize getClass hashCode notify notifyAll toString"
                  + " wait")
              .split(" "));

  private static final List<TypeKind> PRIMITIVES =
      Stream.of(TypeKind.values()).filter(TypeKind::isPrimitive).toList();

  /** Whether such a method would repeat a member, or change what a call to one means. */
  boolean clashWith(String name, List<? extends TypeMirror> parameters) {
    // Where two parts have one name, the view adds underscores to the second.
    String stem = name.replaceAll("_+$", "");
    return OF_EVERY_VIEW.contains(name)
        || (OF_EVERY_VIEW.contains(stem) && !root.children().isEmpty())
        || (!parameters.isEmpty() && isView(parameters.getFirst()))
        || root.flattened().skip(1).anyMatch(part -> clashes(part, stem, parameters));
  }

  /** The static methods of a view's superclasses take one of these first. */
  private static boolean isView(TypeMirror type) {
    ClassName view = RuntimeTypes.ecsSpi("View");
    return Mirrors.inherits(type, view);
  }

  private boolean clashes(FieldNode part, String stem, List<? extends TypeMirror> parameters) {
    String joined = part.joinedName();
    String bare = joined.replaceAll("_+$", "");
    if (stem.equals("set" + Names.capitalized(bare.isEmpty() ? joined : bare))) {
      return takesCallsOf(List.of(part.type()), parameters)
          || (part instanceof Group group
              && group.isSmall()
              && takesCallsOf(group.leaves().stream().map(Leaf::type).toList(), parameters));
    }
    return (stem.equals(bare) && parameters.isEmpty())
        || (stem.equals(joined + "Column")
            && parameters.size() == 1
            && !parameters.getFirst().getKind().isPrimitive());
  }

  /** An overload is harmless if the old one is the more specific, or if no argument fits both. */
  private boolean takesCallsOf(List<TypeMirror> old, List<? extends TypeMirror> added) {
    if (old.size() != added.size()) {
      return false;
    }
    List<TypeMirror> before = old.stream().map(types::erasure).toList();
    List<TypeMirror> after = added.stream().map(types::erasure).toList();
    if (places(old).allMatch(i -> types.isSameType(before.get(i), after.get(i)))) {
      return true;
    }
    return !places(old).allMatch(i -> isWithin(old.get(i), added.get(i)))
        && places(old).noneMatch(i -> areDisjoint(before.get(i), after.get(i)));
  }

  private boolean isWithin(TypeMirror narrow, TypeMirror wide) {
    // Eclipse's compiler does not count one primitive as a subtype of another.
    return narrow.getKind().isPrimitive() == wide.getKind().isPrimitive()
        && (narrow.getKind().isPrimitive()
            ? types.isAssignable(narrow, wide)
            : types.isSubtype(narrow, wide));
  }

  /** Two reference types never are, because null fits both. */
  private boolean areDisjoint(TypeMirror one, TypeMirror other) {
    if (!one.getKind().isPrimitive()) {
      return other.getKind().isPrimitive() && areDisjoint(other, one);
    }
    if (other.getKind().isPrimitive()) {
      return (one.getKind() == TypeKind.BOOLEAN) != (other.getKind() == TypeKind.BOOLEAN);
    }
    return PRIMITIVES.stream()
        .map(kind -> types.boxedClass(types.getPrimitiveType(kind)).asType())
        .noneMatch(box -> types.isSubtype(box, other));
  }

  private static IntStream places(List<?> list) {
    return IntStream.range(0, list.size());
  }
}
