package dev.covey.ecs.internal.system;

import dev.covey.ecs.Filter;
import dev.covey.ecs.Local;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Res;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.SystemContext;
import dev.covey.ecs.spi.SystemFactory;
import dev.covey.reflect.TypeKey;
import java.util.List;
import java.util.function.Predicate;

/** The bodies of the conditions that come with Covey. */
public final class CommonConditions {
  private CommonConditions() {}

  public static SystemDescriptor<Void, Boolean> runOnce() {
    return condition(
        "runOnce()",
        context -> {
          Local<Boolean> first = new Local<>(true);
          return input -> replace(first, false);
        });
  }

  /** Does not hold while the resource is missing. */
  public static <T> SystemDescriptor<Void, Boolean> resource(
      String name, TypeKey<T> type, Predicate<Res<T>> test) {
    return condition(
        name + "(" + type + ")",
        context -> {
          context.skipUnless(cell(context, type)::isPresent);
          Res<T> resource = context.res(type);
          return input -> test.test(resource);
        });
  }

  public static SystemDescriptor<Void, Boolean> resourceRemoved(TypeKey<?> type) {
    return condition(
        "resourceRemoved(" + type + ")",
        context -> {
          ResourceCell<?> cell = cell(context, type);
          Local<Boolean> existed = new Local<>(false);
          return input -> replace(existed, cell.isPresent()) && !cell.isPresent();
        });
  }

  public static SystemDescriptor<Void, Boolean> onMessage(TypeKey<?> type) {
    return condition(
        "onMessage(" + type + ")",
        context -> {
          MessageReader<?> reader = context.messageReader(type);
          return input -> {
            boolean any = !reader.isEmpty();
            reader.clear();
            return any;
          };
        });
  }

  public static SystemDescriptor<Void, Boolean> anyMatch(Filter filter) {
    return condition(
        "anyMatch(" + filter + ")",
        context -> {
          QueryRows rows = context.rows(new QuerySpec().filter(filter));
          return input -> {
            rows.begin();
            return rows.nextRun(0, 0) != QueryRows.END;
          };
        });
  }

  /** Only sync points add and remove resources, so asking for presence needs no access. */
  private static ResourceCell<?> cell(SystemContext context, TypeKey<?> type) {
    return ((SystemSetup) context).cell(type);
  }

  /** Returns the old value. */
  private static boolean replace(Local<Boolean> flag, boolean value) {
    boolean old = flag.get();
    flag.set(value);
    return old;
  }

  private static SystemDescriptor<Void, Boolean> condition(String name, SystemFactory factory) {
    return new SystemConfig<>(name, factory, List.of(), List.of());
  }
}
