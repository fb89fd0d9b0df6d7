package dev.covey.ecs.spi;

import dev.covey.ecs.MessageWriter;

/** Puts what the threads of a parallel loop write into the order of the loop's rows. */
public interface RowOrder {
  /** For a queue outside any world. */
  RowOrder NONE =
      new RowOrder() {
        @Override
        public boolean isInLoop() {
          return false;
        }

        @Override
        public void awaitTurn() {}

        @Override
        public <T> void writeLater(MessageWriter<T> writer, T message) {
          writer.write(message);
        }
      };

  /** Whether this thread is doing a piece of a parallel loop. */
  boolean isInLoop();

  /**
   * In such a loop, waits until all earlier rows are done. No later row then gets past this call.
   */
  void awaitTurn();

  /** Has the message written when the loop is over. */
  <T> void writeLater(MessageWriter<T> writer, T message);
}
