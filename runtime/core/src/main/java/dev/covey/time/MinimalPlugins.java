package dev.covey.time;

import dev.covey.app.HeadlessLoop;
import dev.covey.app.PluginGroup;

/**
 * What an app without a window needs: {@link TimePlugin} and an unthrottled {@link HeadlessLoop}.
 */
public final class MinimalPlugins extends PluginGroup {
  /** Makes the group. */
  public MinimalPlugins() {
    super(new TimePlugin(), HeadlessLoop.unthrottled());
  }
}
