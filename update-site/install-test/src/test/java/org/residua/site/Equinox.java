package org.residua.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** An Equinox in this JVM with every bundle of a folder started. Here a crash fails the test. */
final class Equinox implements AutoCloseable {
  private static final String REGISTRY_API = "org.eclipse.core.runtime.";

  private final Framework framework;

  Equinox(Path plugins, Path storage) throws BundleException, IOException {
    framework =
        new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    try (var jars = Files.newDirectoryStream(plugins)) {
      for (Path jar : jars) {
        if (!jar.getFileName().toString().startsWith("org.eclipse.osgi_")) {
          bundles.add(framework.getBundleContext().installBundle(jar.toUri().toString()));
        }
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  Bundle bundle(String name) {
    return Arrays.stream(framework.getBundleContext().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " was not installed"));
  }

  /** One attribute of each element that a bundle contributes to an extension point. */
  List<String> attributes(Bundle contributor, String point, String attribute)
      throws ReflectiveOperationException {
    BundleContext context = bundle("org.eclipse.equinox.registry").getBundleContext();
    Object registry =
        context.getService(context.getServiceReference(REGISTRY_API + "IExtensionRegistry"));
    List<String> values = new ArrayList<>();
    String namespace = contributor.getSymbolicName();
    for (Object extension :
        (Object[]) call(registry, "IExtensionRegistry", "getExtensions", namespace)) {
      if (point.equals(call(extension, "IExtension", "getExtensionPointUniqueIdentifier"))) {
        for (Object element :
            (Object[]) call(extension, "IExtension", "getConfigurationElements")) {
          values.add((String) call(element, "IConfigurationElement", "getAttribute", attribute));
        }
      }
    }
    return values;
  }

  /** The registry's types live in its own class loader, so only reflection reaches them. */
  private Object call(Object target, String type, String method, String... arguments)
      throws ReflectiveOperationException {
    Class<?>[] parameters = Arrays.stream(arguments).map(String::getClass).toArray(Class<?>[]::new);
    return bundle("org.eclipse.equinox.registry")
        .loadClass(REGISTRY_API + type)
        .getMethod(method, parameters)
        .invoke(target, (Object[]) arguments);
  }

  @Override
  public void close() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(10_000);
  }
}
