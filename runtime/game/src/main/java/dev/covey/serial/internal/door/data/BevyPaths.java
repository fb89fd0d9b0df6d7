package dev.covey.serial.internal.door.data;

import dev.covey.reflect.EnumType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.VariantInfo;
import java.util.List;
import java.util.Map;

/** Chooses among the aliases of a type or variant the one that a version of Bevy knows it by. */
public final class BevyPaths {
  /** The last minor version that had each path which Bevy has since dropped. */
  private static final Map<String, Integer> LAST_USED =
      Map.of(
          "bevy_core::name::Name", 15,
          "bevy_hierarchy::components::parent::Parent", 15,
          "bevy_hierarchy::components::children::Children", 15,
          "bevy_render::view::visibility::Visibility", 16,
          "bevy_scene::components::SceneRoot", 18);

  private BevyPaths() {}

  /** The last alias that is a Rust path, or else the type's own path. */
  public static String newest(ReflectType<?> type) {
    return type.aliases().stream()
        .filter(alias -> alias.contains("::"))
        .reduce((first, last) -> last)
        .orElse(type.typePath());
  }

  /** The last alias of a constant whose enum has a Rust path, or else the variant's own name. */
  public static String variantName(EnumType<?> type, VariantInfo<?> variant) {
    List<String> aliases = variant.aliases();
    boolean standsForBevys = type.key().rawType().isEnum() && !newest(type).equals(type.typePath());
    return standsForBevys && !aliases.isEmpty() ? aliases.get(aliases.size() - 1) : variant.name();
  }

  /** The path in Bevy 0.{@code minor}, from 0.15 on. */
  public static String in(int minor, ReflectType<?> type) {
    return type.aliases().stream()
        .filter(alias -> minor <= LAST_USED.getOrDefault(alias, 0))
        .findFirst()
        .orElseGet(() -> newest(type));
  }
}
