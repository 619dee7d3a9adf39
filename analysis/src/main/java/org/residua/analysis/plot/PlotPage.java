package org.residua.analysis.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws a plot as an interactive web page, which fills its frame and loads nothing. */
public final class PlotPage {
  private static final Pattern SLOT = Pattern.compile("/\\*\\[([\\w./]+)]\\*/");

  private PlotPage() {}

  /** The whole page, with its chart library and data. Serve or save it as UTF-8. */
  public static String html(Plot plot) {
    return page(plot, library());
  }

  /** The script of the chart library, which is the same for every plot. */
  public static String library() {
    return resource("echarts/echarts.min.js");
  }

  /** The page for a window in which {@link #library} has run already. */
  public static String htmlWithoutLibrary(Plot plot) {
    return page(plot, "");
  }

  private static String page(Plot plot, String library) {
    String data = PageData.json(new Figure(plot.content()));
    // One pass over the template, so that nothing filled in is taken for a slot.
    return SLOT.matcher(resource("page/page.html"))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    switch (slot.group(1)) {
                      case "figure" -> data;
                      case "library" -> library;
                      default -> resource(slot.group(1));
                    }));
  }

  private static String resource(String name) {
    try (InputStream in = PlotPage.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            "The view cannot be shown, because " + name + " is missing. Install Residua again.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
