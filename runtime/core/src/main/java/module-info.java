/** Covey's core: reflection, the ECS, apps and time. */
@SuppressWarnings("module") // The modules that the doors open to are compiled later.
module dev.covey.core {
  requires transitive dev.covey.annotation;
  requires transitive org.joml;
  requires static jdk.jfr;
  requires static transitive org.jspecify;

  exports dev.covey.app;
  exports dev.covey.ecs;
  exports dev.covey.ecs.spi;
  exports dev.covey.random;
  exports dev.covey.reflect;
  exports dev.covey.reflect.function;
  exports dev.covey.reflect.function.spi;
  exports dev.covey.reflect.spi;
  exports dev.covey.time;
  exports dev.covey.ecs.internal.door to
      dev.covey.game,
      dev.covey.remote;
  exports dev.covey.reflect.internal to
      dev.covey.game,
      dev.covey.remote;

  uses dev.covey.reflect.internal.LaterTypeData;
  uses dev.covey.reflect.spi.TypeDataProvider;
  uses dev.covey.reflect.spi.TypeIndex;

  provides dev.covey.reflect.spi.TypeDataProvider with
      dev.covey.ecs.spi.WorldTypeData;
  provides dev.covey.reflect.spi.TypeIndex with
      dev.covey.internal.CoveyIndex;
}
