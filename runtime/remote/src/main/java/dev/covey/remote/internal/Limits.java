package dev.covey.remote.internal;

import dev.covey.remote.RemoteException;
import dev.covey.remote.RemoteLimit;
import java.util.Map;

/** The limits of one server. */
public final class Limits {
  private final Map<RemoteLimit, Integer> chosen;

  public Limits(Map<RemoteLimit, Integer> chosen) {
    this.chosen = Map.copyOf(chosen);
  }

  public int of(RemoteLimit limit) {
    return chosen.getOrDefault(limit, limit.defaultValue());
  }

  /** A refusal. The problem has {@code %d} where the limit's value goes. */
  public RemoteException exceeded(RemoteLimit limit, String problem, String advice) {
    return new RemoteException(
        RemoteException.LIMIT_EXCEEDED,
        problem.replace("%d", Integer.toString(of(limit)))
            + ". "
            + advice
            + ", or raise RemoteLimit."
            + limit
            + ".");
  }
}
