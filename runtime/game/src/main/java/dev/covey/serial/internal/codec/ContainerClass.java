package dev.covey.serial.internal.codec;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.ContainerForm.Manner;
import dev.covey.reflect.internal.SuppliedContainers;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which container a load makes at one place, and whether a value would come back in its like. */
final class ContainerClass {
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private final CodecCache all;
  private final ReflectType<?> type;
  private final @Nullable ContainerForm supplied;
  private final ContainerForm loaded;
  private final Predicate<Class<?>> madeByOwner;
  private final String place;
  private @Nullable Map<String, ContainerForm> names;

  ContainerClass(
      CodecCache all,
      ReflectType<?> type,
      @Nullable ContainerForm supplied,
      Predicate<Class<?>> madeByOwner,
      String place) {
    this.all = all;
    this.type = type;
    this.supplied = supplied;
    this.loaded = supplied != null ? supplied : ContainerForm.of(SuppliedContainers.declared(type));
    this.madeByOwner = madeByOwner;
    this.place = place;
  }

  /** An empty container for input that gave this name, or none. */
  Object create(@Nullable String name, Source in) {
    if (name == null) {
      return create();
    }
    ContainerForm form = names().get(name);
    if (form == null) {
      throw in.lateProblem(
          Problem.quote(name) + " is no " + type.shortPath() + ". Name one of " + names().keySet(),
          null);
    }
    return form.empty().get();
  }

  boolean isName(String name) {
    return names().containsKey(name);
  }

  Object create() {
    return supplied != null ? supplied.empty().get() : SuppliedContainers.declared(type);
  }

  /** Whether nothing but its contents has to be written. */
  boolean isUsual(Object value) {
    if (value.getClass() == ArrayList.class) {
      return loaded.manner() == Manner.SEQUENCE;
    }
    ContainerForm form = ContainerForm.of(value);
    return form.manner() == Manner.FOREIGN
        ? madeByOwner.test(value.getClass())
        : form.manner() == loaded.manner()
            && (form.manner() != Manner.BOUNDED || fits(value))
            && sortsAlike(form, ContainerForm.keysOf(value));
  }

  /**
   * The name to write before the contents, or null for none.
   *
   * @throws Problem if the value could not be loaded as it is
   */
  @Nullable String nameOf(Object value) {
    if (all.purpose == CodecCache.Purpose.VIEW || isUsual(value)) {
      return null;
    }
    ContainerForm form = ContainerForm.of(value);
    if (form.manner() == Manner.FOREIGN) {
      throw new Problem(SuppliedContainers.foreign(value.getClass()).problem());
    }
    String name = all.purpose == CodecCache.Purpose.SCENE ? nameOf(form) : null;
    if (name != null) {
      return name;
    }
    String text =
        "this "
            + value.getClass().getName()
            + (form.comparator() != null ? " with a comparator" : "")
            + (form.manner() == Manner.ACCESS_ORDER ? " in access order" : "")
            + " would be loaded as a "
            + loaded.empty().get().getClass().getName()
            + " that behaves differently. Keep it in a field whose initializer, constructor or"
            + " default makes one like it.";
    if (!loadsEqual(form)) {
      throw new Problem(text);
    }
    if (WARNED.add(place)) {
      System.getLogger("dev.covey.serial").log(System.Logger.Level.WARNING, place + ": " + text);
    }
    return null;
  }

  /** Released programs write these for other readers, so they stay as they were written. */
  private boolean loadsEqual(ContainerForm form) {
    return supplied == null
        && loaded.isPlain()
        && form.comparator() == null
        && (form.isPlain() || form.manner() == Manner.SORTED || form.manner() == Manner.CONCURRENT);
  }

  private boolean fits(Object value) {
    return create() instanceof BlockingQueue<?> made
        && value instanceof BlockingQueue<?> own
        && made.remainingCapacity() == own.size() + own.remainingCapacity();
  }

  /** An owner may make its comparator anew each time, so the contents are the judge of it. */
  private boolean sortsAlike(ContainerForm form, Collection<?> keys) {
    Comparator<Object> own = form.comparator();
    Comparator<Object> given = loaded.comparator();
    if (own == null || given == null || own.equals(given)) {
      return Objects.equals(own, given);
    } else if (own.getClass() != given.getClass()) {
      return false;
    }
    List<Object> sorted = new ArrayList<>(keys);
    sorted.sort(own);
    try {
      for (int i = 1; i < sorted.size(); i++) {
        Object before = sorted.get(i - 1);
        Object after = sorted.get(i);
        if (Integer.signum(own.compare(before, after))
            != Integer.signum(given.compare(before, after))) {
          return false;
        }
      }
      return true;
    } catch (RuntimeException needsItsOwnersState) {
      return false;
    }
  }

  private @Nullable String nameOf(ContainerForm form) {
    String alike = null;
    boolean isSet = form.empty().get() instanceof Set<?>;
    for (Map.Entry<String, ContainerForm> each : names().entrySet()) {
      Class<?> named = each.getValue().javaClass();
      if (each.getValue().behavesAs(form) && Set.class.isAssignableFrom(named) == isSet) {
        alike = alike == null || named == form.javaClass() ? each.getKey() : alike;
      }
    }
    return alike;
  }

  private Map<String, ContainerForm> names() {
    if (names == null) {
      names = ContainerNames.fitting(type);
    }
    return names;
  }
}
