package org.residua.knime.node;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.knime.core.util.ThreadUtils;

/**
 * Keeps a node within the number of threads that KNIME's preferences allow. The analyses do their
 * parallel work in the pool that they find themselves in, so each execution gets one of that size.
 */
final class ThreadLimit {
  private ThreadLimit() {}

  /** Does the work in such a pool, and throws what it throws. */
  static <T> T call(Callable<T> work) throws Exception {
    // This task hands an exception on unchanged.
    FutureTask<T> task = new FutureTask<>(ThreadUtils.callableWithContext(work));
    ForkJoinPool pool = new ForkJoinPool(freeThreads());
    try {
      // Not interruptible: a cancelled node waits until its work has noticed, and let go of its
      // tables.
      CompletableFuture.runAsync(task, pool).join();
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof Exception cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  /** The node's own thread, which only waits, and those that no other node is using. */
  private static int freeThreads() {
    ThreadPool knime = KNIMEConstants.GLOBAL_THREAD_POOL;
    int free = knime.getMaxThreads() - Math.max(1, knime.getRunningThreads()) + 1;
    return Math.max(1, Math.min(free, Runtime.getRuntime().availableProcessors()));
  }
}
