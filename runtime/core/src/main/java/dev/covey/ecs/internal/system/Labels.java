package dev.covey.ecs.internal.system;

/** Prints the classes and values that name schedules and sets. */
public final class Labels {
  private Labels() {}

  public static String name(Object label) {
    if (label instanceof Class<?> type) {
      return type.getSimpleName();
    }
    return label instanceof Enum<?> constant
        ? constant.getDeclaringClass().getSimpleName() + "." + constant.name()
        : label.toString();
  }
}
