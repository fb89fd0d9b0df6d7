package dev.covey.gpu.animation;

import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.StoredValue;
import dev.covey.reflect.BoundPath;
import dev.covey.reflect.PathException;

/** A part of an object that a column keeps whole, such as a {@code Color}. */
final class StoredObject implements StoredField {
  private final StoredValue component;
  private final int leafNumber;
  private final ColumnLeaf leaf;
  private final BoundPath<Object> within;
  private final NumberShape shape;

  StoredObject(StoredValue component, int leafNumber, BoundPath<Object> within, NumberShape shape) {
    this.component = component;
    this.leafNumber = leafNumber;
    this.leaf = component.column().leaves().get(leafNumber);
    this.within = within;
    this.shape = shape;
  }

  @Override
  public boolean write(double[] numbers) {
    int slot = component.slot();
    Column<?> column = component.column();
    Object[] objects = (Object[]) column.rowArrays()[leaf.array()];
    int index = slot * leaf.stride() + leaf.offset();
    Object old = objects[index];
    if (old == null) {
      return false;
    }
    try {
      objects[index] = shape.write(within, old, numbers);
    } catch (PathException e) {
      // The caller's way fails too, with a message that names the whole path.
      return false;
    }
    boolean accepted = false;
    try {
      column.validate(slot, leafNumber, leafNumber + 1);
      accepted = true;
    } finally {
      if (!accepted) {
        objects[index] = old;
      }
    }
    return true;
  }
}
