package dev.arris.io.file;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Runs many small file system requests in parallel, since each mostly waits. */
public final class IoPool {
  private static final int THREADS = 32;

  private IoPool() {}

  /** A request about one item. */
  public interface Request<T, R> {
    R make(T item) throws IOException;
  }

  /** A request that has no answer. */
  public interface Action<T> {
    void take(T item) throws IOException;
  }

  /** Acts on every item, and throws the failure of the first item that has one. */
  public static <T> void forEach(List<T> items, Action<T> action) throws IOException {
    map(
        items,
        item -> {
          action.take(item);
          return item;
        });
  }

  /**
   * Returns the answers in the order of the items, or throws the failure of the first item that has
   * one. However it ends, also by an interrupt, no request is still under way.
   */
  public static <T, R> List<R> map(List<T> items, Request<T, R> request) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    List<Future<R>> futures = new ArrayList<>();
    try {
      items.forEach(item -> futures.add(pool.submit(() -> request.make(item))));
      List<R> answers = new ArrayList<>();
      for (Future<R> future : futures) {
        answers.add(future.get());
      }
      return answers;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the file system");
    } catch (ExecutionException e) {
      Throwable failure = Objects.requireNonNull(e.getCause());
      if (failure instanceof IOException) {
        throw (IOException) failure;
      } else if (failure instanceof Error) {
        throw (Error) failure;
      }
      throw (RuntimeException) failure;
    } finally {
      // Let running requests finish: an interrupt could leave a rename half done.
      futures.forEach(future -> future.cancel(/* mayInterruptIfRunning= */ false));
      pool.shutdown();
      awaitUninterruptibly(pool);
    }
  }

  private static void awaitUninterruptibly(ExecutorService pool) {
    boolean wasInterrupted = false;
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
