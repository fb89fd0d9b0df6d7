package dev.covey.remote.internal.http;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import dev.covey.remote.internal.rpc.Endpoint;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Takes one HTTP request past the gate, to the inspector's files or to the methods. */
public final class Router {
  private final Gate gate;
  private final List<Map.Entry<String, String>> ownHeaders;
  private final Endpoint endpoint;
  private final Limits limits;

  public Router(
      Gate gate, List<Map.Entry<String, String>> ownHeaders, Endpoint endpoint, Limits limits) {
    this.gate = gate;
    this.ownHeaders = List.copyOf(ownHeaders);
    this.endpoint = endpoint;
    this.limits = limits;
  }

  /** Answers a request. If this throws, the JDK's server drops the connection. */
  void handle(HttpExchange exchange, Deadline deadline) throws IOException, InterruptedException {
    Headers request = exchange.getRequestHeaders();
    Response response = new Response(exchange, deadline);
    addHeaders(request, exchange.getResponseHeaders());
    String verb = exchange.getRequestMethod();
    String objection = gate.objection(request);
    if (objection != null) {
      refuse(response, 403, new RemoteException(RemoteException.FORBIDDEN, objection));
    } else if (verb.equals("OPTIONS") && request.containsKey("Access-Control-Request-Method")) {
      answerPreflight(request, response);
    } else if (verb.equals("HEAD") || (verb.equals("GET") && !hasBody(request))) {
      Pages.serve(exchange.getRequestURI().getRawPath(), response);
    } else if (!gate.isAuthorized(request)) {
      response.header("WWW-Authenticate", "Bearer");
      String advice = "The token is missing or wrong. Send the header Authorization: Bearer TOKEN.";
      refuse(response, 401, new RemoteException(RemoteException.FORBIDDEN, advice));
    } else {
      call(exchange, response, deadline);
    }
    response.finish();
  }

  private void call(HttpExchange exchange, Response response, Deadline deadline)
      throws IOException, InterruptedException {
    int most = limits.of(RemoteLimit.BODY_BYTES);
    if (statedLength(exchange.getRequestHeaders()) <= most) {
      byte[] body = exchange.getRequestBody().readNBytes(most + 1);
      if (body.length <= most) {
        deadline.stop();
        endpoint.serve(body, response);
        return;
      }
    }
    refuse(
        response,
        200,
        limits.exceeded(RemoteLimit.BODY_BYTES, "The request has more than %d bytes", "Send less"));
  }

  private void refuse(Response response, int status, RemoteException reason) throws IOException {
    response.send(status, Response.JSON, endpoint.refusal(reason));
    response.discardRequest();
  }

  private void addHeaders(Headers request, Headers response) {
    ownHeaders.forEach(header -> response.add(header.getKey(), header.getValue()));
    response.putIfAbsent("Cache-control", List.of("no-store"));
    response.set("X-Content-Type-Options", "nosniff");
    // The JDK's server sends the head and the body apart, and has TCP_NODELAY only as a JVM-wide
    // property. On a reused connection the body would wait 40 ms; closing sends it at once.
    response.set("Connection", "close");
    String origin = gate.allowedOrigin(request);
    if (origin != null) {
      response.set("Access-Control-Allow-Origin", origin);
      response.add("Vary", "Origin");
    }
  }

  private void answerPreflight(Headers request, Response response) throws IOException {
    if (gate.allowedOrigin(request) != null) {
      response.header("Access-Control-Allow-Methods", "POST");
      response.header("Access-Control-Allow-Headers", "Authorization, Content-Type, *");
      response.header("Access-Control-Allow-Private-Network", "true");
      response.header("Access-Control-Max-Age", "600");
    }
    response.sendEmpty(204);
  }

  private static boolean hasBody(Headers request) {
    return statedLength(request) > 0 || request.containsKey("Transfer-Encoding");
  }

  /** The JDK's server has refused a length that is not a number. */
  private static long statedLength(Headers request) {
    String length = request.getFirst("Content-Length");
    return length == null ? 0 : Long.parseLong(length);
  }
}
