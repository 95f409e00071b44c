package dev.arris.pipeline;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.TaskCompletionListener;

/** Travels with the tasks of a stage, and tells the driver their CPU time and their progress. */
public final class Meter implements Serializable {
  private static final long serialVersionUID = 1;

  /** An accumulator reports when its task ends. Tasks in the driver's process report at once. */
  private static final Map<UUID, LongAdder> IN_THIS_PROCESS = new ConcurrentHashMap<>();

  /** The running task attempts whose time is being counted. */
  private static final Set<Long> TIMED_TASKS = ConcurrentHashMap.newKeySet();

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final UUID id = UUID.randomUUID();
  private final LongAccumulator points;
  private final LongAccumulator cpuNanos;

  Meter(JavaSparkContext spark) {
    points = spark.sc().longAccumulator();
    cpuNanos = spark.sc().longAccumulator();
    IN_THIS_PROCESS.put(id, new LongAdder());
  }

  public static long threadCpuNanos() {
    return THREADS.getCurrentThreadCpuTime();
  }

  /** Counts the CPU time of the calling task from now to its end, unless that is being done. */
  public void timeTask() {
    long attempt = TaskContext.get().taskAttemptId();
    if (!TIMED_TASKS.add(attempt)) {
      return;
    }
    long start = threadCpuNanos();
    TaskCompletionListener stop =
        task -> {
          TIMED_TASKS.remove(attempt);
          cpuNanos.add(threadCpuNanos() - start);
        };
    TaskContext.get().addTaskCompletionListener(stop);
  }

  /** Counts points as done, and ends the calling task if Spark no longer wants it. */
  public void advance(long count) {
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException("its result is no longer needed");
    }
    LongAdder here = IN_THIS_PROCESS.get(id);
    if (here == null) {
      points.add(count);
    } else {
      here.add(count);
    }
  }

  long points() {
    return points.sum() + IN_THIS_PROCESS.getOrDefault(id, new LongAdder()).sum();
  }

  /** Ends the stage, and returns the CPU time of its tasks. */
  long finish() {
    IN_THIS_PROCESS.remove(id);
    return cpuNanos.sum();
  }
}
