package dev.covey.ecs.internal.storage;

import dev.covey.annotation.Lifecycle;
import dev.covey.ecs.ComponentConfig;
import dev.covey.ecs.LifecycleHook;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Changes one store's hooks, requirements and cloning, or says why it is too late. */
final class StoreConfig<T> implements ComponentConfig<T> {
  private final Stores stores;
  private final Structure structure;
  private final Store<T> store;

  StoreConfig(Stores stores, Structure structure, Store<T> store) {
    this.stores = stores;
    this.structure = structure;
    this.store = store;
  }

  @Override
  public ComponentConfig<T> hook(Lifecycle when, LifecycleHook hook) {
    checkUnused("a hook");
    if (store.hook(when) != null) {
      throw new IllegalStateException(
          store + " has a hook for " + when + " already, and can have only one. Add an observer.");
    }
    store.setHook(when, Objects.requireNonNull(hook, "hook"));
    return this;
  }

  @Override
  public ComponentConfig<T> require(Class<?> required) {
    Store<?> other = stores.of(required);
    if (!other.type().hasDefault()) {
      throw new IllegalArgumentException(
          other + " has no default to add. Give it a @Default member, or pass a constructor.");
    }
    return add(new Requirement(other, null));
  }

  @Override
  public <R> ComponentConfig<T> require(Class<R> required, Supplier<? extends R> constructor) {
    Objects.requireNonNull(constructor, "constructor");
    return add(new Requirement(stores.of(required), constructor));
  }

  @Override
  public ComponentConfig<T> disabling() {
    stores.addDisabling(store);
    return this;
  }

  @Override
  public ComponentConfig<T> cloneWith(UnaryOperator<T> copier) {
    store.copier = Objects.requireNonNull(copier, "copier");
    return this;
  }

  private ComponentConfig<T> add(Requirement requirement) {
    checkUnused("a requirement");
    List<Requirement> direct = store.requirements(stores);
    if (direct.stream().anyMatch(each -> each.store == requirement.store)) {
      throw new IllegalArgumentException(
          store + " requires " + requirement.store + " already. Drop one of the two.");
    }
    List<Store<?>> back = Requirement.route(requirement.store, store, stores);
    if (!back.isEmpty()) {
      String chain = back.stream().map(Store::toString).collect(Collectors.joining(" requires "));
      throw new IllegalArgumentException(
          "That would close a cycle: " + store + " requires " + chain + ". Drop one of these.");
    }
    Exclusions.Clash clash =
        structure.shapeAlone(store).clashWith(structure.shapeAlone(requirement.store));
    if (clash != null) {
      throw new IllegalArgumentException(
          "%s cannot require %s: it would bring both %s and %s, but %s. Drop the requirement or the exclusion."
              .formatted(
                  store, requirement.store, clash.arriving(), clash.rival(), clash.reason()));
    }
    direct.add(requirement);
    structure.forgetShapes();
    return this;
  }

  private void checkUnused(String what) {
    if (store.inUse) {
      throw new IllegalStateException(
          "It is too late to give "
              + store
              + " "
              + what
              + ": an entity has had it. Configure it before the first spawn.");
    }
  }
}
