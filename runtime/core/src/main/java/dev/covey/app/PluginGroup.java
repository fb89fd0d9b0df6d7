package dev.covey.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An ordered list of plugins, one of each class, that can be edited before it is added to an app. A
 * subclass fills the list in its constructor.
 */
public class PluginGroup implements Plugin {
  private final List<Plugin> members = new ArrayList<>();
  private final Set<Class<?>> disabled = new HashSet<>();

  /** Makes a group of these plugins. */
  public PluginGroup(Plugin... plugins) {
    for (Plugin plugin : plugins) {
      insert(members.size(), plugin);
    }
  }

  /** Adds a plugin at the end. */
  public final PluginGroup add(Plugin plugin) {
    insert(members.size(), plugin);
    return this;
  }

  /** Adds a plugin just before the member of that class. */
  public final PluginGroup addBefore(Class<? extends Plugin> member, Plugin plugin) {
    insert(placeOf(member), plugin);
    return this;
  }

  /** Adds a plugin just after the member of that class. */
  public final PluginGroup addAfter(Class<? extends Plugin> member, Plugin plugin) {
    insert(placeOf(member) + 1, plugin);
    return this;
  }

  /** Puts a plugin in the place of the member of its class, to configure that member. */
  public final PluginGroup replace(Plugin plugin) {
    members.set(placeOf(plugin.getClass()), plugin);
    return this;
  }

  /** Leaves a member out. It keeps its place, so others can still be added beside it. */
  public final PluginGroup disable(Class<? extends Plugin> member) {
    disabled.add(members.get(placeOf(member)).getClass());
    return this;
  }

  /** Takes back {@link #disable}. */
  public final PluginGroup enable(Class<? extends Plugin> member) {
    disabled.remove(members.get(placeOf(member)).getClass());
    return this;
  }

  @Override
  public final void build(App app) {
    for (Plugin plugin : List.copyOf(members)) {
      if (!disabled.contains(plugin.getClass())) {
        app.addPlugins(plugin);
      }
    }
  }

  /** False: it is the members that must be unique. */
  @Override
  public final boolean isUnique() {
    return false;
  }

  private void insert(int place, Plugin plugin) {
    if (plugin.isUnique() && classes().contains(plugin.getClass())) {
      throw new IllegalArgumentException(
          "The group has the plugin "
              + plugin.getClass().getName()
              + " already. Use replace() to configure it.");
    }
    members.add(place, plugin);
  }

  private int placeOf(Class<?> member) {
    int place = classes().indexOf(member);
    if (place < 0) {
      throw new IllegalArgumentException(
          "The group has no plugin "
              + member.getName()
              + ". It has "
              + classes().stream().map(Class::getName).toList()
              + ".");
    }
    return place;
  }

  private List<Class<?>> classes() {
    return members.stream().<Class<?>>map(Plugin::getClass).toList();
  }
}
