package dev.covey.scene.internal.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gathers what could not be kept. It logs and does not go to the error handler, since a strict one
 * would then stop programs that worked.
 */
public final class Omissions {
  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  private final Set<String> texts = new TreeSet<>();

  public Omissions() {}

  public void add(String text) {
    texts.add(text);
  }

  /** Logs each that has not been logged before, and returns them all. */
  public List<String> report() {
    if (LOGGED.size() > MOST_REMEMBERED) {
      LOGGED.clear();
    }
    texts.stream()
        .filter(LOGGED::add)
        .forEach(
            text -> System.getLogger("dev.covey.scene").log(System.Logger.Level.WARNING, text));
    return List.copyOf(texts);
  }
}
