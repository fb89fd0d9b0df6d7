package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import dev.covey.remote.internal.Limits;
import dev.covey.remote.internal.Trees;
import java.util.ArrayList;
import java.util.List;

/** One request or a batch. */
final class Calls extends Letter {
  private final List<Request> requests;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Limits limits;
  private long weight;

  Calls(List<Request> requests, Limits limits) {
    this.requests = requests;
    this.limits = limits;
  }

  /** One for each request, once the letter is finished. */
  List<Outcome> outcomes() {
    return outcomes;
  }

  @Override
  boolean step(Dispatcher dispatcher) {
    Outcome outcome = dispatcher.call(requests.get(outcomes.size()));
    outcomes.add(outcome);
    if (outcomes.size() < requests.size()) {
      // A short batch of large queries could otherwise fill the app's heap.
      weight += Trees.weigh(outcome.result());
      if (weight > limits.of(RemoteLimit.BATCH_REPLY_BYTES)) {
        refuse(
            limits.exceeded(
                RemoteLimit.BATCH_REPLY_BYTES,
                "The batch's replies passed %d bytes, so this request did not run",
                "Split the batch"));
      }
    }
    return outcomes.size() == requests.size();
  }

  @Override
  void refuse(RemoteException reason) {
    Outcome refusal = Outcome.failed(reason);
    while (outcomes.size() < requests.size()) {
      outcomes.add(refusal);
    }
  }
}
