package dev.covey.ecs.spi;

/** Binds a system to a world. */
public interface SystemFactory {
  /** Asks the context for each parameter, which also declares the system's access. */
  SystemBody create(SystemContext context);
}
