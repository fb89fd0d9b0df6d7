package dev.covey.samples;

import dev.covey.samples.app.AppSample;
import dev.covey.samples.assets.AssetsSample;
import dev.covey.samples.bundles.BundlesSample;
import dev.covey.samples.changes.ChangesSample;
import dev.covey.samples.cli.Sample;
import dev.covey.samples.color.ColorSpacesSample;
import dev.covey.samples.color.ColorsSample;
import dev.covey.samples.commands.CommandsSample;
import dev.covey.samples.components.ComponentsSample;
import dev.covey.samples.curves.CurvesSample;
import dev.covey.samples.dynamicqueries.DynamicQueriesSample;
import dev.covey.samples.errors.ErrorsSample;
import dev.covey.samples.flocking.FlockingSample;
import dev.covey.samples.game.GameSample;
import dev.covey.samples.hooks.HooksSample;
import dev.covey.samples.input.InputSample;
import dev.covey.samples.lighting.LightingSample;
import dev.covey.samples.messages.MessagesSample;
import dev.covey.samples.observers.ObserversSample;
import dev.covey.samples.oneshots.OneShotsSample;
import dev.covey.samples.parallelism.ParallelismSample;
import dev.covey.samples.queries.QueriesSample;
import dev.covey.samples.reflection.ReflectionSample;
import dev.covey.samples.relationships.RelationshipsSample;
import dev.covey.samples.remote.RemoteSample;
import dev.covey.samples.resources.ResourcesSample;
import dev.covey.samples.rollback.RollbackSample;
import dev.covey.samples.saving.SavingSample;
import dev.covey.samples.scenes.ScenesSample;
import dev.covey.samples.schedules.SchedulesSample;
import dev.covey.samples.serial.SerialSample;
import dev.covey.samples.signals.SignalsSample;
import dev.covey.samples.splines.SplinesSample;
import dev.covey.samples.sprites.SpritesSample;
import dev.covey.samples.states.StatesSample;
import dev.covey.samples.systems.SystemsSample;
import dev.covey.samples.text.TextSample;
import dev.covey.samples.time.TimeSample;
import dev.covey.samples.transforms.TransformsSample;
import dev.covey.samples.tutorial.TutorialSample;
import dev.covey.samples.viewer.ViewerSample;
import java.util.List;

/** The list of samples. A line here makes a sample runnable, listed and tested. */
final class Samples {
  static final List<Sample> ALL =
      List.of(
          new Sample(
              "game [--save FILE] [--autopilot] [--remote] [--port N] [--bevy-version V] [--screenshot FILE]",
              "Neon Breaker, a brick-breaking game",
              GameSample::run),
          new Sample(
              "tutorial [--screenshot FILE]",
              "Starfall, the game of the tutorial",
              TutorialSample::run),
          new Sample("flocking", "2,000 birds form a flock", FlockingSample::run),
          new Sample(
              "reflection", "inspect and change a value of unknown type", ReflectionSample::run),
          new Sample("serial", "write a value as RON, JSON and Postcard", SerialSample::run),
          new Sample("scenes", "save a camp, spawn it twice and migrate a save", ScenesSample::run),
          new Sample("saving", "save a whole game, load it and play on alike", SavingSample::run),
          new Sample("assets", "load a packed level, and reload it when edited", AssetsSample::run),
          new Sample(
              "remote [--port N] [--bevy-version V]",
              "serve a harbour to the inspector and to Bevy's tools",
              RemoteSample::run),
          new Sample("systems", "a bakery of piped systems and services", SystemsSample::run),
          new Sample("queries", "fetch records, optional terms and filters", QueriesSample::run),
          new Sample("dynamic-queries", "choose components at run time", DynamicQueriesSample::run),
          new Sample("changes", "react to what was added, changed or removed", ChangesSample::run),
          new Sample("resources", "keep a score", ResourcesSample::run),
          new Sample("messages", "send hits through armour", MessagesSample::run),
          new Sample("schedules", "order a day with sets", SchedulesSample::run),
          new Sample(
              "parallelism", "get the same ids on any number of threads", ParallelismSample::run),
          new Sample("one-shots", "run a system at the press of a button", OneShotsSample::run),
          new Sample("errors", "go on after a system fails", ErrorsSample::run),
          new Sample("app", "a headless server", AppSample::run),
          new Sample("time", "a cannon at three speeds of game time", TimeSample::run),
          new Sample("signals", "a health bar that follows its sources", SignalsSample::run),
          new Sample("curves", "drive a lap at an even speed", CurvesSample::run),
          new Sample("splines [--screenshot FILE]", "an editor for curves", SplinesSample::run),
          new Sample("input", "steer a ship, record the input and replay it", InputSample::run),
          new Sample("states", "a menu, a game and a pause", StatesSample::run),
          new Sample(
              "components", "layouts, required components and cloning", ComponentsSample::run),
          new Sample("bundles", "spawn groups of components", BundlesSample::run),
          new Sample("color-spaces", "mix a gradient in six colour spaces", ColorSpacesSample::run),
          new Sample(
              "colors [--screenshot FILE]",
              "draw the CSS palette and gradients",
              ColorsSample::run),
          new Sample(
              "text [--screenshot FILE]",
              "draw aligned, wrapped and turning text",
              TextSample::run),
          new Sample(
              "sprites [--count N] [--screenshot FILE]",
              "move 100,000 sprites in one draw call",
              SpritesSample::run),
          new Sample(
              "lighting [--screenshot FILE]",
              "show materials, shadows and bloom",
              LightingSample::run),
          new Sample(
              "viewer FILE [--clip N] [--screenshot FILE]",
              "show a glTF model and play its clips",
              ViewerSample::run),
          new Sample("rollback", "go back to a snapshot and replay", RollbackSample::run),
          new Sample("commands", "queue changes to the world", CommandsSample::run),
          new Sample("hooks", "keep an index with hooks", HooksSample::run),
          new Sample("observers", "handle events at once", ObserversSample::run),
          new Sample("relationships", "link entities to each other", RelationshipsSample::run),
          new Sample("transforms", "move entities with their parents", TransformsSample::run));

  private Samples() {}
}
