package dev.covey.remote;

import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.remote.internal.BevyVersion;
import dev.covey.remote.internal.Limits;
import dev.covey.remote.internal.Methods;
import dev.covey.remote.internal.http.Gate;
import dev.covey.remote.internal.http.HeaderRules;
import dev.covey.remote.internal.http.HttpTransport;
import dev.covey.remote.internal.http.Router;
import dev.covey.remote.internal.inspector.InspectorMethods;
import dev.covey.remote.internal.method.BuiltIns;
import dev.covey.remote.internal.rpc.Discovery;
import dev.covey.remote.internal.rpc.Dispatcher;
import dev.covey.remote.internal.rpc.Endpoint;
import dev.covey.remote.internal.rpc.Envelope;
import dev.covey.remote.internal.rpc.Mailbox;
import dev.covey.remote.internal.wire.Wire;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Makes an app speak the Bevy Remote Protocol, and serves the inspector at the same address, which
 * is {@code 127.0.0.1:15702} by default. Requests run between frames. The server listens from when
 * the plugin is added until the app closes.
 *
 * <p>The plugin is immutable: each setting returns a new one.
 */
public final class RemotePlugin implements Plugin {
  /** The port that Bevy's tools try first. */
  public static final int DEFAULT_PORT = 15702;

  private final Settings settings;

  /** A server on loopback, which presents itself as Bevy 0.19. */
  public RemotePlugin() {
    this(new Settings());
  }

  private RemotePlugin(Settings settings) {
    this.settings = settings;
  }

  /** Listens on this port. With 0 it takes a free one, which {@link RemoteServer} tells. */
  public RemotePlugin withPort(int port) {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException(
          "The port is " + port + ". Give one from 1 to 65535, or 0 for any free port.");
    }
    return with(next -> next.port = port);
  }

  /** Listens on this address. Any but loopback needs {@link #withToken}. */
  public RemotePlugin withAddress(InetAddress address) {
    Objects.requireNonNull(address, "address");
    return with(next -> next.address = address);
  }

  /**
   * Answers only requests that have the header {@code Authorization: Bearer TOKEN}. Beyond loopback
   * the token has at least 16 characters.
   */
  public RemotePlugin withToken(String token) {
    HeaderRules.checkToken(token);
    return with(next -> next.token = token);
  }

  /** Lets web pages of one more origin, such as {@code http://localhost:5173}, send requests. */
  public RemotePlugin withAllowedOrigin(String origin) {
    String normal = HeaderRules.origin(origin);
    return with(next -> next.origins.add(normal));
  }

  /** Answers requests that reach the server under one more name, such as {@code devkit.local}. */
  public RemotePlugin withAllowedHost(String name) {
    String normal = HeaderRules.hostName(name);
    return with(next -> next.hosts.add(normal));
  }

  /**
   * Adds a header to every response.
   *
   * @throws IllegalArgumentException if it holds a line break or other control character, or is one
   *     that the server must set itself
   */
  public RemotePlugin withHeader(String name, String value) {
    HeaderRules.checkHeader(name, value);
    return with(next -> next.headers.add(Map.entry(name, value)));
  }

  /**
   * Presents the app as this version of Bevy, from {@code "0.15"} to {@code "0.19"}, with or
   * without a patch number. Clients choose method names and type paths by it.
   */
  public RemotePlugin withBevyVersion(String version) {
    BevyVersion parsed = BevyVersion.parse(version);
    return with(next -> next.version = parsed);
  }

  /** Refuses every method that could change something, with {@link RemoteException#READ_ONLY}. */
  public RemotePlugin readOnly() {
    return with(next -> next.readOnly = true);
  }

  /** Sets one limit. */
  public RemotePlugin withLimit(RemoteLimit limit, int value) {
    limit.check(value);
    return with(next -> next.limits.put(limit, value));
  }

  /** Adds a method of your own. Its name must be new. */
  public RemotePlugin withMethod(RemoteMethod method) {
    Objects.requireNonNull(method, "method");
    return with(next -> next.methods.add(method));
  }

  /**
   * Starts the server.
   *
   * @throws java.io.UncheckedIOException if it cannot listen, as when the port is in use
   * @throws IllegalArgumentException if the address is beyond loopback and there is no token, or if
   *     a method's name is taken or its types are not reflected
   */
  @Override
  public void build(App app) {
    Gate gate = new Gate(settings.address, settings.token, settings.hosts, settings.origins);
    Limits limits = new Limits(settings.limits);
    Methods methods = methodsOf(app);
    Mailbox mailbox = new Mailbox(new Dispatcher(methods, settings.readOnly), limits);
    Endpoint endpoint = new Endpoint(mailbox, new Envelope(settings.version), limits);
    HttpTransport transport =
        new HttpTransport(
            new InetSocketAddress(settings.address, settings.port),
            new Router(gate, settings.headers, endpoint, limits),
            limits);
    app.onClose(() -> {
      mailbox.close();
      transport.close();
    });
    Discovery.addTo(methods, settings.version, transport.uri().getAuthority());
    app.insertResource(new RemoteServer(transport.uri())).betweenFrames(mailbox::drain);
  }

  private Methods methodsOf(App app) {
    Methods methods = new Methods();
    Wire wire = new Wire(app.world(), settings.version);
    BuiltIns.addTo(methods, wire);
    InspectorMethods.addTo(methods, app, wire, settings.readOnly);
    for (RemoteMethod method : settings.methods) {
      method.addTo(methods, wire, settings.readOnly);
    }
    return methods;
  }

  private RemotePlugin with(Consumer<Settings> change) {
    Settings next = settings.copy();
    change.accept(next);
    return new RemotePlugin(next);
  }
}
