package dev.covey.asset;

import org.jspecify.annotations.Nullable;

/** What one load is told beyond its path. It is immutable. */
public final class LoadOptions {
  /** No settings and no guard. */
  public static final LoadOptions NONE = new LoadOptions(null, null);

  final @Nullable Object settings;
  final @Nullable AutoCloseable guard;

  private LoadOptions(@Nullable Object settings, @Nullable AutoCloseable guard) {
    this.settings = settings;
    this.guard = guard;
  }

  /** Settings for the loader, in place of a .meta file. The first load of a path decides them. */
  public LoadOptions withSettings(Object value) {
    return new LoadOptions(value, guard);
  }

  /** Something to close once the asset itself has loaded or failed. */
  public LoadOptions withGuard(AutoCloseable closed) {
    return new LoadOptions(settings, closed);
  }
}
