package dev.covey.app;

import java.util.concurrent.locks.LockSupport;

/** The time that a {@link HeadlessLoop} runs by. */
interface LoopTimer {
  LoopTimer SYSTEM =
      new LoopTimer() {
        @Override
        public long nanoTime() {
          return System.nanoTime();
        }

        @Override
        public void nap(long nanos) {
          LockSupport.parkNanos(nanos);
        }
      };

  long nanoTime();

  /** Sleeps for about this long. It may return early, and on a coarse timer it returns late. */
  void nap(long nanos);
}
