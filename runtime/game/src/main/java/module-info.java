/** The parts of a game that need no window: saves, assets, maths, transforms, input and signals. */
@SuppressWarnings("module") // The module that the door opens to is compiled later.
module dev.covey.game {
  requires transitive dev.covey.core;
  requires com.fasterxml.jackson.core;

  exports dev.covey.asset;
  exports dev.covey.color;
  exports dev.covey.input;
  exports dev.covey.math;
  exports dev.covey.save;
  exports dev.covey.scene;
  exports dev.covey.serial;
  exports dev.covey.signal;
  exports dev.covey.transform;
  exports dev.covey.serial.internal.door.remote to
      dev.covey.remote;

  provides dev.covey.reflect.internal.LaterTypeData with
      dev.covey.game.internal.GameTypeData;
  provides dev.covey.reflect.spi.TypeIndex with
      dev.covey.game.internal.CoveyIndex;
}
