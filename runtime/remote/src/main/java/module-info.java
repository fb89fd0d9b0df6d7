/** The remote protocol and the inspector. */
module dev.covey.remote {
  requires transitive dev.covey.game;
  requires com.fasterxml.jackson.core;
  requires jdk.httpserver;

  exports dev.covey.remote;

  provides dev.covey.reflect.spi.TypeIndex with
      dev.covey.remote.internal.CoveyIndex;
}
