package dev.covey.ecs;

import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.IfPresent;
import dev.covey.annotation.Resource;
import java.util.ArrayList;
import java.util.List;

/** A world with one schedule, and small systems that note what they do. */
abstract class ScheduleRig {
  @Component
  record Barley() {}

  @Resource
  record Water(int litres) {}

  @Resource
  static final class Notes {
    final List<String> lines = new ArrayList<>();
  }

  interface Season extends ScheduleLabel {}

  interface Early extends SystemSet {}

  interface Late extends SystemSet {}

  static final class Farm {
    @GameSystem
    static void a(ResMut<Notes> notes) {
      notes.get().lines.add("a");
    }

    @GameSystem
    static void b(ResMut<Notes> notes) {
      notes.get().lines.add("b");
    }

    @GameSystem
    static void c(ResMut<Notes> notes) {
      notes.get().lines.add("c");
    }

    @GameSystem
    static void idle() {}

    @GameSystem
    static void exclusive(World world) {
      world.resource(Notes.class).lines.add("exclusive " + world.entityCount());
    }

    @GameSystem
    static void sow(Commands commands) {
      commands.spawn(new Barley());
    }

    @GameSystem
    static void count(Query<Barley> seeds, ResMut<Notes> notes) {
      int[] count = {0};
      seeds.forEach(seed -> count[0]++);
      notes.get().lines.add("seeds " + count[0]);
    }

    @GameSystem
    static void drain(ResMut<Water> water) {
      water.set(new Water(0));
    }

    @GameSystem
    static void sip(@IfPresent Res<Water> water, ResMut<Notes> notes) {
      notes.get().lines.add("sip " + water.get().litres());
    }

    @Condition
    static boolean wet(Res<Water> water) {
      return water.get().litres() > 0;
    }
  }

  final World world = new World();
  final Schedule schedule = world.schedule(Season.class);
  final SystemDescriptor<Void, Void> a = ScheduleRig_FarmSystems.a();
  final SystemDescriptor<Void, Void> b = ScheduleRig_FarmSystems.b();
  final SystemDescriptor<Void, Void> c = ScheduleRig_FarmSystems.c();
  final SystemDescriptor<Void, Void> idle = ScheduleRig_FarmSystems.idle();
  final SystemDescriptor<Void, Void> exclusive = ScheduleRig_FarmSystems.exclusive();
  final SystemDescriptor<Void, Void> sow = ScheduleRig_FarmSystems.sow();
  final SystemDescriptor<Void, Void> count = ScheduleRig_FarmSystems.count();
  final SystemDescriptor<Void, Void> drain = ScheduleRig_FarmSystems.drain();
  final SystemDescriptor<Void, Void> sip = ScheduleRig_FarmSystems.sip();
  final SystemDescriptor<Void, Boolean> wet = ScheduleRig_FarmSystems.wet();
  final Notes notes = new Notes();

  ScheduleRig() {
    world.insertResource(notes);
  }

  /** Adds the systems, runs the schedule, and returns the notes of that run. */
  List<String> run(Schedulable... added) {
    notes.lines.clear();
    schedule.addSystems(added).run();
    return List.copyOf(notes.lines);
  }

  List<SystemException> collectErrors() {
    List<SystemException> errors = new ArrayList<>();
    world.setErrorHandler(errors::add);
    return errors;
  }
}
