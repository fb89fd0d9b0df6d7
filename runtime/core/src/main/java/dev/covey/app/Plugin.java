package dev.covey.app;

/**
 * A part of an application, which adds its systems and resources. Before the first frame, each step
 * runs for all plugins in the order in which they were added: {@link #build}, {@link #ready},
 * {@link #finish}, {@link #cleanup}. Work to do on exit goes to {@link App#onClose}.
 */
@FunctionalInterface
public interface Plugin {
  /** Adds this plugin's parts to the app, at the moment when the plugin is added. */
  void build(App app);

  /** Whether work that {@link #build} began is done. No frame runs until every plugin says so. */
  default boolean ready(App app) {
    return true;
  }

  /** Completes the set-up, using what other plugins have built. */
  default void finish(App app) {}

  /** Drops what only the set-up needed, once every plugin has finished. */
  default void cleanup(App app) {}

  /** Whether an app refuses a second plugin of this class. */
  default boolean isUnique() {
    return true;
  }
}
