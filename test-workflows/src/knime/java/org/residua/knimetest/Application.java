package org.residua.knimetest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.knime.core.node.KNIMEConstants;

/** The Eclipse application that calls the {@code main} of the class named by its first argument. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    if (!Boolean.getBoolean("knime.globaltimer.disable")
        || InstanceScope.INSTANCE
            .getNode("org.knime.workbench.core")
            .getBoolean("knime.sendAnonymousStatistics", true)) {
      throw new IllegalStateException("KNIME's usage statistics are not turned off");
    }
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    System.out.println("KNIME " + KNIMEConstants.VERSION + " on Java " + Runtime.version());
    Method main = Class.forName(arguments[0]).getDeclaredMethod("main", String[].class);
    try {
      main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (InvocationTargetException e) {
      e.getCause().printStackTrace();
      return 1;
    }
    System.out.println(System.getProperty("residua.completed"));
    return EXIT_OK;
  }

  @Override
  public void stop() {}
}
