package dev.covey.save;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.scene.Scenes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Adds {@link Saves}, and chooses what a saved game holds. Each option returns a new plugin.
 *
 * <pre>{@code
 * app.addPlugins(new SavePlugin().withoutResources(Settings.class));
 * }</pre>
 *
 * <p>By default a save takes each entity that has a reflected component of the game's own or a
 * state scope, or nothing but a name, a transform and relatives, with all below it; and the game's
 * own reflected resources. Cameras, windows and all that is {@link Unsaved} stay out.
 */
public final class SavePlugin implements Plugin {
  private final SaveRules rules;

  /** Makes the plugin with the default choice. */
  public SavePlugin() {
    this(new SaveRules(Set.of(), Set.of(), Set.of(), null, scenes -> scenes));
  }

  private SavePlugin(SaveRules rules) {
    this.rules = rules;
  }

  /** Takes just the entities that have one of these components, with all below them. */
  public SavePlugin onlyEntitiesWith(Class<?>... components) {
    return new SavePlugin(
        new SaveRules(
            plus(rules.anchors(), components),
            rules.leftComponents(),
            rules.leftResources(),
            rules.sceneProof(),
            rules.files()));
  }

  /** Leaves these components out, with no warning. Loaded entities lack them. */
  public SavePlugin withoutComponents(Class<?>... types) {
    return new SavePlugin(
        new SaveRules(
            rules.anchors(),
            plus(rules.leftComponents(), types),
            rules.leftResources(),
            rules.sceneProof(),
            rules.files()));
  }

  /** Neither saves nor loads these resources. */
  public SavePlugin withoutResources(Class<?>... types) {
    return new SavePlugin(
        new SaveRules(
            rules.anchors(),
            rules.leftComponents(),
            plus(rules.leftResources(), types),
            rules.sceneProof(),
            rules.files()));
  }

  /**
   * Also loads a plain scene that holds this resource, for a game that once saved with {@link
   * Scenes}.
   */
  public SavePlugin acceptingScenesWith(Class<?> resource) {
    return new SavePlugin(
        new SaveRules(
            rules.anchors(),
            rules.leftComponents(),
            rules.leftResources(),
            Objects.requireNonNull(resource, "resource"),
            rules.files()));
  }

  /**
   * Changes how files are read and written, as {@code withScenes(Scenes::keepingUnknownTypes)}
   * does.
   */
  public SavePlugin withScenes(UnaryOperator<Scenes> change) {
    Objects.requireNonNull(change, "change");
    return new SavePlugin(
        new SaveRules(
            rules.anchors(),
            rules.leftComponents(),
            rules.leftResources(),
            rules.sceneProof(),
            scenes -> change.apply(rules.files().apply(scenes))));
  }

  @Override
  public void build(App app) {
    Saves saves = new Saves(app.world(), rules);
    app.insertResource(saves).betweenFrames(saves::betweenFrames).onClose(saves::close);
  }

  private static Set<Class<?>> plus(Set<Class<?>> earlier, Class<?>[] more) {
    Set<Class<?>> all = new HashSet<>(earlier);
    all.addAll(List.of(more));
    return all;
  }
}
