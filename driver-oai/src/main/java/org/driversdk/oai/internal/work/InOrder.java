package org.driversdk.oai.internal.work;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * Works on items in batches on several threads, and delivers the results on the caller's thread in
 * the order given. What is waiting is bounded by count and by size, so memory stays flat.
 *
 * @param <T> an item
 */
public final class InOrder<T> implements Closeable {
  /** What is left to do with a result, in order. */
  @FunctionalInterface
  public interface Delivery {
    /** Delivers it. */
    void run() throws IOException;
  }

  private record Batch(Future<Delivery> result, long size) {}

  private static final int BATCH_ITEMS = 64;
  private static final long BATCH_SIZE = 400_000;
  private static final long MOST_WAITING = 3_000_000;
  private static final int SIZE_OF_ELEMENT = 100;

  private final int threads;
  private final Supplier<Function<List<T>, Delivery>> workers;
  private final @Nullable ExecutorService pool;
  private final Deque<Batch> waiting = new ArrayDeque<>();
  private List<T> items = new ArrayList<>();
  private @Nullable Function<List<T>, Delivery> worker;
  private long size;
  private long waitingSize;
  private boolean failed;

  /** Starts the threads. A worker is asked for when each batch begins, on the caller's thread. */
  public InOrder(int threads, Supplier<Function<List<T>, Delivery>> workers) {
    this.threads = threads;
    this.workers = workers;
    // The caller's thread reads and delivers, and works too when the others are behind.
    pool =
        threads == 1
            ? null
            : Executors.newFixedThreadPool(
                threads - 1,
                task -> {
                  Thread thread = new Thread(task, "driver-worker");
                  thread.setDaemon(true);
                  return thread;
                });
  }

  /** Returns roughly how much memory a record takes, in characters. */
  public static long sizeOf(OaiRecord record) {
    return record
        .element()
        .or(() -> record.metadata().map(XmlFragment::root))
        .map(InOrder::sizeOf)
        .orElse(0L);
  }

  /** Returns roughly how much memory an element takes, in characters. */
  public static long sizeOf(XmlNode node) {
    long size =
        SIZE_OF_ELEMENT * (1L + node.attributes().size())
            + (node.children().isEmpty() ? node.text().length() : 0);
    for (int i = 0; i < node.children().size(); i++) {
      size += sizeOf(node.children().get(i));
    }
    return size;
  }

  /** Adds an item, and may deliver earlier results. */
  public void add(T item, long itemSize) throws IOException {
    worker = worker == null ? workers.get() : worker;
    items.add(item);
    size += itemSize;
    if (pool == null || items.size() == BATCH_ITEMS || size > BATCH_SIZE) {
      submit();
      deliver(pool == null ? 0 : 2 * threads);
    }
  }

  private void submit() {
    Function<List<T>, Delivery> work = worker;
    List<T> batch = items;
    if (work != null) {
      FutureTask<Delivery> task = new FutureTask<>(() -> work.apply(batch));
      if (pool != null) {
        pool.execute(task);
      }
      waiting.add(new Batch(task, size));
      waitingSize += size;
    }
    worker = null;
    items = new ArrayList<>();
    size = 0;
  }

  private void deliver(int leave) throws IOException {
    failed = true;
    while (!waiting.isEmpty()
        && (waiting.size() > leave
            || waitingSize > MOST_WAITING
            || waiting.element().result().isDone())) {
      // Running a task that another thread has begun does nothing.
      for (Iterator<Batch> batches = waiting.iterator();
          batches.hasNext() && !waiting.element().result().isDone(); ) {
        ((Runnable) batches.next().result()).run();
      }
      Batch first = waiting.remove();
      waitingSize -= first.size();
      result(first).run();
    }
    failed = false;
  }

  private static Delivery result(Batch batch) throws IOException {
    try {
      return batch.result().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    }
  }

  /** Delivers everything that was added, unless a delivery has failed, and stops the threads. */
  @Override
  public void close() throws IOException {
    try {
      if (!failed) {
        submit();
        deliver(0);
      }
    } finally {
      if (pool != null) {
        pool.shutdownNow();
      }
    }
  }
}
