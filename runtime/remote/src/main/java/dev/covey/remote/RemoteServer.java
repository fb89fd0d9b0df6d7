package dev.covey.remote;

import dev.covey.annotation.Resource;
import java.net.URI;

/** Where the app's remote server listens. {@link RemotePlugin} inserts it. */
@Resource
public final class RemoteServer {
  private final URI uri;

  RemoteServer(URI uri) {
    this.uri = uri;
  }

  /** The port, which is a free one if the plugin asked for port 0. */
  public int port() {
    return uri.getPort();
  }

  /** The address for requests and of the inspector, such as {@code http://127.0.0.1:15702/}. */
  public URI uri() {
    return uri;
  }
}
