package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import java.util.concurrent.CountDownLatch;

/** What one client waits for: work that the app's thread does a step at a time. */
abstract class Letter {
  private final CountDownLatch finished = new CountDownLatch(1);

  /** Runs one request, and says whether that was the last. It throws nothing. */
  abstract boolean step(Dispatcher dispatcher);

  /** Gives this error to each request that has not run. */
  abstract void refuse(RemoteException reason);

  final void finish() {
    finished.countDown();
  }

  final void await() throws InterruptedException {
    finished.await();
  }
}
