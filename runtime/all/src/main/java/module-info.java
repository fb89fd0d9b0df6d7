/** Covey's runtime: everything that needs no window. It has no code of its own. */
module dev.covey.runtime {
  requires transitive dev.covey.core;
  requires transitive dev.covey.game;
  requires transitive dev.covey.remote;

  // The core's events for Flight Recorder need it, and with this jlink keeps it.
  requires jdk.jfr;
}
