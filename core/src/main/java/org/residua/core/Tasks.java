package org.residua.core;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent tasks on all cores, unless they are too small to be worth handing over. */
public final class Tasks {
  private static final long FEWEST_VALUES = 50_000;

  private Tasks() {}

  /** Runs two tasks, each of which handles that many values. */
  public static void both(long values, Runnable one, Runnable other) {
    run(2, values, task -> (task == 0 ? one : other).run());
  }

  /** Runs the tasks 0 to {@code count - 1}, which together handle that many values. */
  public static void run(int count, long values, IntConsumer task) {
    if (count > 1 && values >= FEWEST_VALUES) {
      IntStream.range(0, count).parallel().forEach(task);
    } else {
      for (int index = 0; index < count; index++) {
        task.accept(index);
      }
    }
  }
}
