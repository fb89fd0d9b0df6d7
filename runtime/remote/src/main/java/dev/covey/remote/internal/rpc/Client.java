package dev.covey.remote.internal.rpc;

import java.io.IOException;

/** Where the answer to one message goes: one reply, or else a stream of events. */
public interface Client {
  void reply(String json) throws IOException;

  void beginEvents() throws IOException;

  void event(String json) throws IOException;

  /** Throws if the client of a silent stream has gone. */
  void probe() throws IOException, InterruptedException;
}
