package dev.covey.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An app's plugins, and how far their life cycle has come. */
final class Plugins {
  private final List<Plugin> added = new ArrayList<>();
  private final Map<Class<?>, Integer> countByClass = new HashMap<>();
  private int building;
  private boolean sealed;
  private int finished;
  private int cleaned;

  void add(Plugin plugin, App app) {
    String name = plugin.getClass().getName();
    if (sealed) {
      throw new IllegalStateException(
          "The app has started, so it is too late for the plugin "
              + name
              + ". Add it before the first update.");
    }
    if (plugin.isUnique() && countByClass.getOrDefault(plugin.getClass(), 0) > 0) {
      throw new IllegalArgumentException(
          "The app has the plugin "
              + name
              + " already. Add it once; to change one of a group, such as DefaultPlugins, call the group's replace().");
    }
    int place = added.size();
    added.add(plugin);
    count(plugin, 1);
    building++;
    boolean built = false;
    try {
      plugin.build(app);
      built = true;
    } finally {
      building--;
      if (!built) {
        added.remove(place);
        count(plugin, -1);
      }
    }
  }

  private void count(Plugin plugin, int change) {
    countByClass.put(plugin.getClass(), countByClass.getOrDefault(plugin.getClass(), 0) + change);
  }

  <P extends Plugin> Optional<P> find(Class<P> type) {
    return added.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  boolean isBuilding() {
    return building > 0;
  }

  /** Finishes the plugins if all are ready. After a failure, the next call goes on from there. */
  boolean complete(App app) {
    if (!sealed) {
      for (int i = 0; i < added.size(); i++) {
        if (!added.get(i).ready(app)) {
          return false;
        }
      }
      sealed = true;
    }
    while (finished < added.size()) {
      added.get(finished++).finish(app);
    }
    while (cleaned < added.size()) {
      added.get(cleaned++).cleanup(app);
    }
    return true;
  }
}
