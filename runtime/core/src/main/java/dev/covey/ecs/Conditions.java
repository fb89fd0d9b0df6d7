package dev.covey.ecs;

import dev.covey.ecs.internal.system.CommonConditions;
import dev.covey.ecs.internal.system.SystemConfig;
import dev.covey.ecs.internal.system.SystemExpression.Operator;
import dev.covey.reflect.TypeKey;
import java.util.function.Predicate;

/** Common conditions for {@link Orderable#runIf}, and ways to combine any. */
public final class Conditions {
  private Conditions() {}

  /** Holds the first time that it is asked. */
  public static SystemDescriptor<Void, Boolean> runOnce() {
    return CommonConditions.runOnce();
  }

  /** Holds while the world has the resource. */
  public static SystemDescriptor<Void, Boolean> resourceExists(Class<?> type) {
    return resourceExists(TypeKey.of(type));
  }

  /** As {@link #resourceExists(Class)}, for a generic type. */
  public static SystemDescriptor<Void, Boolean> resourceExists(TypeKey<?> type) {
    return CommonConditions.resource("resourceExists", type, resource -> true);
  }

  /** Holds if the world has gained the resource since the condition was last asked. */
  public static SystemDescriptor<Void, Boolean> resourceAdded(Class<?> type) {
    return resourceAdded(TypeKey.of(type));
  }

  /** As {@link #resourceAdded(Class)}, for a generic type. */
  public static SystemDescriptor<Void, Boolean> resourceAdded(TypeKey<?> type) {
    return CommonConditions.resource("resourceAdded", type, Res::isAdded);
  }

  /** Holds if the resource exists, and was added or written since the condition was last asked. */
  public static SystemDescriptor<Void, Boolean> resourceChanged(Class<?> type) {
    return resourceChanged(TypeKey.of(type));
  }

  /** As {@link #resourceChanged(Class)}, for a generic type. */
  public static SystemDescriptor<Void, Boolean> resourceChanged(TypeKey<?> type) {
    return CommonConditions.resource("resourceChanged", type, Res::isChanged);
  }

  /** Holds if the resource is missing, and was there when the condition was last asked. */
  public static SystemDescriptor<Void, Boolean> resourceRemoved(Class<?> type) {
    return resourceRemoved(TypeKey.of(type));
  }

  /** As {@link #resourceRemoved(Class)}, for a generic type. */
  public static SystemDescriptor<Void, Boolean> resourceRemoved(TypeKey<?> type) {
    return CommonConditions.resourceRemoved(type);
  }

  /** Holds while the resource exists and passes the test, which must only read it. */
  public static <T> SystemDescriptor<Void, Boolean> resourceMatches(
      Class<T> type, Predicate<? super T> test) {
    return resourceMatches(TypeKey.of(type), test);
  }

  /** As {@link #resourceMatches(Class, Predicate)}, for a generic type. */
  public static <T> SystemDescriptor<Void, Boolean> resourceMatches(
      TypeKey<T> type, Predicate<? super T> test) {
    return CommonConditions.resource(
        "resourceMatches", type, resource -> test.test(resource.get()));
  }

  /** Holds if such a message is new to the condition. Other readers still get it. */
  public static SystemDescriptor<Void, Boolean> onMessage(Class<?> type) {
    return onMessage(TypeKey.of(type));
  }

  /** As {@link #onMessage(Class)}, for a generic type. */
  public static SystemDescriptor<Void, Boolean> onMessage(TypeKey<?> type) {
    return CommonConditions.onMessage(type);
  }

  /** Holds while some entity has the component. */
  public static SystemDescriptor<Void, Boolean> anyWith(Class<?> component) {
    return anyMatch(Filter.with(component));
  }

  /** Holds while some entity passes the filter. */
  public static SystemDescriptor<Void, Boolean> anyMatch(Filter filter) {
    return CommonConditions.anyMatch(filter);
  }

  /** Holds when the condition does not. */
  public static SystemDescriptor<Void, Boolean> not(SystemDescriptor<Void, Boolean> condition) {
    return SystemConfig.combine(Operator.NOT, condition);
  }

  /** Holds when both do. The second is asked only if the first holds. */
  public static SystemDescriptor<Void, Boolean> and(
      SystemDescriptor<Void, Boolean> first, SystemDescriptor<Void, Boolean> second) {
    return SystemConfig.combine(Operator.AND, first, second);
  }

  /** Holds when either does. The second is asked only if the first does not hold. */
  public static SystemDescriptor<Void, Boolean> or(
      SystemDescriptor<Void, Boolean> first, SystemDescriptor<Void, Boolean> second) {
    return SystemConfig.combine(Operator.OR, first, second);
  }

  /** As {@link #and}, but always asks both, so that the second keeps up with changes. */
  public static SystemDescriptor<Void, Boolean> andEager(
      SystemDescriptor<Void, Boolean> first, SystemDescriptor<Void, Boolean> second) {
    return SystemConfig.combine(Operator.AND_EAGER, first, second);
  }

  /** As {@link #or}, but always asks both, so that the second keeps up with changes. */
  public static SystemDescriptor<Void, Boolean> orEager(
      SystemDescriptor<Void, Boolean> first, SystemDescriptor<Void, Boolean> second) {
    return SystemConfig.combine(Operator.OR_EAGER, first, second);
  }

  /** Holds when exactly one does. */
  public static SystemDescriptor<Void, Boolean> xor(
      SystemDescriptor<Void, Boolean> first, SystemDescriptor<Void, Boolean> second) {
    return SystemConfig.combine(Operator.XOR, first, second);
  }
}
