package org.knime.core.util;

import java.util.concurrent.Callable;

public final class ThreadUtils {
  private ThreadUtils() {}

  public static native <V> Callable<V> callableWithContext(Callable<V> work);
}
