package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import dev.covey.remote.internal.Trees;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What a transport calls. Parsing, waiting and printing all take place on the caller's thread. */
public final class Endpoint {
  /** How long a new watch waits for the place of one whose client may have gone. */
  private static final long PROBE_MILLIS = 250;

  private final Mailbox mailbox;
  private final Envelope envelope;
  private final Limits limits;
  private final Semaphore places;
  private final Set<Subscription> open = ConcurrentHashMap.newKeySet();

  public Endpoint(Mailbox mailbox, Envelope envelope, Limits limits) {
    this.mailbox = mailbox;
    this.envelope = envelope;
    this.limits = limits;
    places = new Semaphore(limits.of(RemoteLimit.WATCHES));
  }

  /** Answers one message. For a watch, it returns when the stream ends. */
  public void serve(byte[] body, Client client) throws IOException, InterruptedException {
    Object message = null;
    try {
      message = Trees.parse(decode(body), limits);
      if (message instanceof List<?> batch) {
        client.reply(answerBatch(batch));
        return;
      }
      Request request = envelope.read(message);
      if (request.isWatch()) {
        stream(message, request, client);
      } else {
        client.reply(envelope.reply(message, run(List.of(request)).get(0)));
      }
    } catch (RemoteException refusal) {
      client.reply(envelope.reply(message, Outcome.failed(refusal)));
    }
  }

  /** The reply to a message that the transport did not read. */
  public String refusal(RemoteException reason) {
    return envelope.reply(null, Outcome.failed(reason));
  }

  private String answerBatch(List<?> batch) throws InterruptedException {
    if (batch.size() > limits.of(RemoteLimit.BATCH_LENGTH)) {
      throw limits.exceeded(
          RemoteLimit.BATCH_LENGTH, "The batch has more than %d requests, so none ran", "Split it");
    }
    List<Request> sound = new ArrayList<>();
    Map<Integer, Outcome> refused = new HashMap<>();
    for (int i = 0; i < batch.size(); i++) {
      try {
        sound.add(readInBatch(batch.get(i)));
      } catch (RemoteException refusal) {
        refused.put(i, Outcome.failed(refusal));
      }
    }
    Iterator<Outcome> outcomes = run(sound).iterator();
    StringJoiner replies = new StringJoiner(",", "[", "]");
    for (int i = 0; i < batch.size(); i++) {
      Outcome refusal = refused.get(i);
      replies.add(envelope.reply(batch.get(i), refusal == null ? outcomes.next() : refusal));
    }
    return replies.toString();
  }

  private Request readInBatch(@Nullable Object message) {
    Request request = envelope.read(message);
    if (request.isWatch()) {
      throw new RemoteException(
          RemoteException.INVALID_REQUEST, "A watch cannot be in a batch. Send it alone.");
    }
    return request;
  }

  private List<Outcome> run(List<Request> requests) throws InterruptedException {
    Calls calls = new Calls(requests, limits);
    if (!requests.isEmpty()) {
      mailbox.deliver(calls);
    }
    return calls.outcomes();
  }

  private void stream(@Nullable Object message, Request request, Client client)
      throws IOException, InterruptedException {
    Subscription watch = new Subscription(request, limits);
    if (!takePlace()) {
      watch.refuse(
          limits.exceeded(RemoteLimit.WATCHES, "There are %d watches open already", "Close one"));
      forward(message, watch, client);
      return;
    }
    try {
      open.add(watch);
      mailbox.deliver(watch);
      forward(message, watch, client);
    } finally {
      watch.end();
      open.remove(watch);
      places.release();
    }
  }

  private boolean takePlace() throws InterruptedException {
    if (places.tryAcquire()) {
      return true;
    }
    open.forEach(Subscription::nudge);
    return places.tryAcquire(PROBE_MILLIS, TimeUnit.MILLISECONDS);
  }

  private void forward(@Nullable Object message, Subscription watch, Client client)
      throws IOException, InterruptedException {
    client.beginEvents();
    while (!watch.isOver()) {
      Outcome event = watch.take(limits.of(RemoteLimit.CLIENT_MILLIS));
      if (event != null) {
        client.event(envelope.reply(message, event));
      } else if (!watch.isOver()) {
        client.probe();
      }
    }
  }

  private static String decode(byte[] body) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
    } catch (CharacterCodingException e) {
      throw new RemoteException(
          RemoteException.INVALID_REQUEST, "The request is not UTF-8. Send JSON in that encoding.");
    }
  }
}
