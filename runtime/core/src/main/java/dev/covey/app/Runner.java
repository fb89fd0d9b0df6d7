package dev.covey.app;

/** The loop that drives an app. A plugin that owns the loop, as a window does, sets its own. */
@FunctionalInterface
public interface Runner {
  /** Calls {@link App#update} until {@link App#exitRequest} has an exit, and returns that. */
  AppExit run(App app);
}
