package dev.covey.gpu.animation;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.ColumnLeaf.Encoding;
import dev.covey.ecs.spi.ObjectColumn;
import dev.covey.ecs.spi.StoredValue;
import dev.covey.reflect.BoundPath;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.ParsedPath;
import dev.covey.reflect.PathStep;
import dev.covey.reflect.ReflectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds where a path leads in a column, by walking a value's fields in step with the leaves. */
final class StoredFields {
  private final StoredValue component;
  private final List<ColumnLeaf> leaves;
  private final List<PathStep> steps;
  private final NumberShape shape;
  private int nextLeaf;
  private @Nullable StoredField found;

  private StoredFields(StoredValue component, List<PathStep> steps, NumberShape shape) {
    this.component = component;
    this.leaves = component.column().leaves();
    this.steps = steps;
    this.shape = shape;
  }

  /** Null if the component is kept whole, or the part cannot be written by itself. */
  static @Nullable StoredField find(Mut<Object> access, BoundPath<Object> path, NumberShape shape) {
    if (!(access instanceof StoredValue component)
        || component.column() instanceof ObjectColumn<?>) {
      return null;
    }
    StoredFields search = new StoredFields(component, path.path().steps(), shape);
    boolean linesUp =
        search.walk(path.rootType(), access.peek(), 0) && search.nextLeaf == search.leaves.size();
    return linesUp ? search.found : null;
  }

  /**
   * Passes the leaves of a value, and returns whether they are what its type says.
   *
   * @param step how many steps of the path lead here, or -1 if the value lies off the path
   */
  @SuppressWarnings("unchecked") // The value is of the type.
  private boolean walk(ReflectType<?> type, @Nullable Object value, int step) {
    int first = nextLeaf;
    if (nextLeaf < leaves.size() && isLeaf(type, value, leaves.get(nextLeaf))) {
      nextLeaf++;
      if (step >= 0 && leaves.get(first).encoding() == Encoding.REFERENCE) {
        enterObject((ReflectType<Object>) type, first, step);
      }
    } else if (value != null && type instanceof FieldsType<?> any) {
      FieldsType<Object> owner = (FieldsType<Object>) any;
      int chosen = step >= 0 && step < steps.size() ? fieldAt(owner, steps.get(step)) : -1;
      for (FieldInfo<Object> field : owner.fields()) {
        if (!walk(field.type(), field.get(value), field.index() == chosen ? step + 1 : -1)) {
          return false;
        }
      }
    } else {
      return false;
    }
    if (step == steps.size() && areNumbers(leaves.subList(first, nextLeaf))) {
      found = new StoredNumbers(component, first, nextLeaf - first);
    }
    return true;
  }

  // A value that is kept whole is the very object in the array; one taken apart was just made.
  @SuppressWarnings("ReferenceEquality")
  private boolean isLeaf(ReflectType<?> type, @Nullable Object value, ColumnLeaf leaf) {
    Column<?> column = component.column();
    Object array = column.rowArrays()[leaf.array()];
    return switch (leaf.encoding()) {
      case PRIMITIVE -> !(type instanceof FieldsType<?>);
      case ENTITY -> value == null || value instanceof Entity;
      case CONSTANT -> value == null || value instanceof Enum<?>;
      case REFERENCE ->
          ((Object[]) array)[component.slot() * leaf.stride() + leaf.offset()] == value;
    };
  }

  private void enterObject(ReflectType<Object> type, int leaf, int step) {
    List<PathStep> rest = steps.subList(step, steps.size());
    // A list or an array is copied when a record holds it, which a path from here would not know.
    if (rest.stream().noneMatch(PathStep.ListIndex.class::isInstance)) {
      found = new StoredObject(component, leaf, ParsedPath.of(rest).bind(type), shape);
    }
  }

  private boolean areNumbers(List<ColumnLeaf> part) {
    return part.size() == shape.layout.length
        && part.stream().allMatch(leaf -> leaf.encoding() == Encoding.PRIMITIVE);
  }

  private static int fieldAt(FieldsType<Object> owner, PathStep step) {
    if (step instanceof PathStep.Field named) {
      return owner.field(named.name()).index();
    } else if (step instanceof PathStep.FieldIndex numbered) {
      return numbered.index();
    }
    return step instanceof PathStep.TupleIndex numbered ? numbered.index() : -1;
  }
}
