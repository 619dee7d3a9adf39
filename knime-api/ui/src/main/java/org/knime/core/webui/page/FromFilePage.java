package org.knime.core.webui.page;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Function;

public class FromFilePage extends Page {
  private FromFilePage() {}

  public native FromFilePage addResourceFile(String path);

  public native Page addResources(
      Function<String, InputStream> content, String folder, boolean unchanging, Charset charset);
}
