package dev.covey.ecs.spi;

/**
 * The body of a generated system, and its own factory: a descriptor holds one that is not bound,
 * and each world binds a copy. A lambda as the factory would cost the JVM a class for each system.
 */
public abstract class GeneratedSystem implements SystemFactory, SystemBody, Cloneable {
  /** Makes a body that is not bound. */
  protected GeneratedSystem() {}

  /** Asks the context for each parameter, which also declares the system's access. */
  protected abstract void bind(SystemContext context);

  /** Whether the method is called on an object, so that two bodies of one class may differ. */
  public boolean hasInstance() {
    return false;
  }

  @Override
  public final SystemBody create(SystemContext context) {
    GeneratedSystem copy;
    try {
      copy = (GeneratedSystem) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
    copy.bind(context);
    return copy;
  }
}
