package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.SuppliedContainers;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path's step into a list, a queue or another ordered collection. */
@SuppressWarnings("unchecked") // The binder has matched the collection with its type.
final class ListNode extends PartNode {

  private final boolean copies;
  private final int index;

  ListNode(PathSite site, boolean copies, PathNode next) {
    super(site, next);

    this.copies = copies;
    this.index = site.index();
  }

  @Override
  @Nullable Object part(@Nullable Object owner) {
    Collection<?> items = (Collection<?>) site.present(owner);
    site.checkIndex(index, items.size());
    if (items instanceof List<?> list) {
      return list.get(index);
    }
    Iterator<?> iterator = items.iterator();
    for (int i = 0; i < index; i++) {
      iterator.next();
    }
    return iterator.next();
  }

  @Override
  Object replace(Object owner, @Nullable Object part) {
    if (!copies
        && owner instanceof List<?> list
        && setInPlace((List<@Nullable Object>) list, part)) {
      return owner;
    }
    ContainerForm form = ContainerForm.of(owner);
    if (form.manner() == ContainerForm.Manner.FOREIGN) {
      throw SuppliedContainers.foreign(owner.getClass());
    }
    Collection<@Nullable Object> copy = form.<@Nullable Object>newCollection();
    int position = 0;
    for (Object item : (Collection<?>) owner) {
      copy.add(position++ == index ? part : item);
    }
    return form.finishInOrder(copy);
  }

  private boolean setInPlace(List<@Nullable Object> list, @Nullable Object part) {
    try {
      list.set(index, part);
      return true;
    } catch (UnsupportedOperationException unmodifiable) {
      return false;
    }
  }
}
