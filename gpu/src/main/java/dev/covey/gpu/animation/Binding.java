package dev.covey.gpu.animation;

import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.Query;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the targets of one player's tracks and rest values, and gives its rig their channels. */
final class Binding {
  private record Key(AnimationTarget target, String component, String path) {}

  private final Rig rig;
  private final Properties properties;
  private final Query<Children> children;
  private final Query<Name> names;
  private final Map<Entity, Map<String, Entity>> childrenByName = new HashMap<>();
  private final Map<Key, Channel> channels = new LinkedHashMap<>();

  Binding(Rig rig, Properties properties, Query<Children> children, Query<Name> names) {
    this.rig = rig;
    this.properties = properties;
    this.children = children;
    this.names = names;
  }

  void bind() {
    List<RestValue> restValues = rig.player.restValues;
    restValues.removeIf(rest -> !rest.entity().equals(find(rest.target())));
    for (RestValue rest : restValues) {
      channel(new Key(rest.target(), rest.component(), rest.path()), rest.entity()).rest = rest;
    }
    for (int i = 0; i < rig.clips.length; i++) {
      AnimationClip clip = rig.clips[i];
      for (Track track : clip == null ? List.<Track>of() : clip.tracks()) {
        Entity entity = find(track.target());
        if (entity != null) {
          Key key = new Key(track.target(), properties.nameOf(track.component()), track.path());
          channel(key, entity).tracks[i] = track;
        }
      }
    }
    // What goes back to rest comes first, because a driven path may lie inside it.
    channels.values().stream().sorted(Comparator.comparing(Channel::isDriven)).forEach(rig::add);
  }

  private Channel channel(Key key, Entity entity) {
    return channels.computeIfAbsent(
        key,
        _ ->
            new Channel(
                key.target(), entity, key.component(), key.path(), rig.clips.length, properties));
  }

  private @Nullable Entity find(AnimationTarget target) {
    rig.depth = Math.max(rig.depth, target.names().size());
    Entity found = rig.entity;
    for (String name : target.names()) {
      found = childrenByName.computeIfAbsent(found, this::index).get(name);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  private Map<String, Entity> index(Entity parent) {
    Map<String, Entity> byName = new HashMap<>();
    for (Entity child : children.find(parent).map(Children::entities).orElse(List.of())) {
      names.find(child).ifPresent(name -> byName.putIfAbsent(name.value(), child));
    }
    return byName;
  }
}
