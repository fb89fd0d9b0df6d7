package dev.covey.samples.game.rules;

import dev.covey.app.App;
import dev.covey.app.FixedUpdate;
import dev.covey.app.Plugin;
import dev.covey.app.States;
import dev.covey.ecs.SystemGroup;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.random.GameRandom;
import dev.covey.save.SavePlugin;
import dev.covey.scene.Scenes;
import dev.covey.time.FixedTime;
import java.nio.file.Path;

/**
 * The whole game, less its looks. It needs the plugins for time and input, and no window.
 *
 * @param seed decides which bricks drop which capsules
 */
public record RulesPlugin(long seed, Path saveFile) implements Plugin {
  @Override
  public void build(App app) {
    Scenes scenes = new Scenes(app.world().typeRegistry());
    app.addPlugins(
        new SavePlugin()
            .withoutComponents(Sprite.class) // The view adds one to whatever appears.
            .acceptingScenesWith(Progress.class)
            .withScenes(Scenes::keepingUnknownTypes));
    app.insertResource(new GameRandom(seed))
        .insertResource(new Steering())
        .insertResource(Levels.read(scenes))
        .insertResource(new SaveFile(saveFile))
        .insertResource(FixedTime.ofRate(120));

    app.addState(Mode.MENU);
    app.addSubState(Pace.RUNNING, Mode.GAME);
    app.addSystems(
        FixedUpdate.class, SystemGroup.set(Play.class).runIf(States.inState(Pace.RUNNING)));
    app.addPlugins(new ControlsSystems(), new LevelsSystems(), new PaddlesSystems());
    app.addPlugins(
        new BallsSystems(), new BricksSystems(), new PowersSystems(), new SaveFileSystems());
  }
}
