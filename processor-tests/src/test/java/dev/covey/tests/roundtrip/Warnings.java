package dev.covey.tests.roundtrip;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Takes what Covey logs, until it is closed. A loss is logged only once, so all is kept. */
final class Warnings extends Handler implements AutoCloseable {
  private static final Set<String> TEXTS = ConcurrentHashMap.newKeySet();

  private final Logger logger = Logger.getLogger("dev.covey");

  Warnings() {
    logger.addHandler(this);
    logger.setUseParentHandlers(false);
  }

  boolean nameAnyOf(Collection<String> places) {
    return TEXTS.stream().anyMatch(text -> places.stream().anyMatch(text::contains));
  }

  @Override
  public void publish(LogRecord record) {
    if (record.getLoggerName().equals("dev.covey.serial")) {
      TEXTS.add(record.getMessage().replaceAll("java\\.\\w+\\.|game\\.Game\\.", ""));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    logger.removeHandler(this);
    logger.setUseParentHandlers(true);
  }
}
