package org.residua.analysis.plot;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.plot.Figure.Layer;
import org.residua.analysis.plot.Figure.LegendKey;
import org.residua.analysis.plot.Series.Kind;

/** Writes a figure as the JSON that the page's scripts read. It is safe inside a script element. */
final class PageData {
  private PageData() {}

  static String json(Figure figure) {
    Content content = figure.content();
    return new Members()
        .text("title", content.title())
        .text("subtitle", figure.subtitle())
        .text("note", content.note())
        .list("warnings", content.messages().warnings().stream().map(PageData::quoted))
        .list("notes", content.messages().notes().stream().map(PageData::quoted))
        .value("x", axis(figure.x()))
        .value("y", axis(figure.y()))
        .list("groups", IntStream.range(0, content.groups().size()).mapToObj(i -> group(figure, i)))
        .list("keys", figure.keys().stream().map(PageData::key))
        .list("layers", figure.layers().stream().map(PageData::layer))
        .list("guides", content.guides().stream().map(PageData::guide))
        .list("shades", IntStream.rangeClosed(0, content.groups().size()).mapToObj(Look::shade))
        .value("guideLook", look(Look.GUIDE))
        .colour("ink", Palette.TEXT)
        .colour("muted", Palette.MUTED)
        .colour("grid", Palette.GRID)
        .toString();
  }

  private static Members axis(Axis axis) {
    return new Members()
        .text("label", axis.label())
        .value("min", axis.min())
        .value("max", axis.max())
        .text("scale", axis.scale().name())
        .list("offered", Ticks.offered(axis).stream().map(PageData::tick))
        .list("rows", axis.rows().stream().map(PageData::row));
  }

  private static Members tick(Ticks.Tick tick) {
    return new Members().value("position", tick.position()).text("label", tick.label());
  }

  private static Members row(Axis.Row row) {
    return new Members().text("name", row.name()).text("detail", row.detail());
  }

  private static Members group(Figure figure, int index) {
    return new Members()
        .text("name", figure.groupName(index))
        .colour("colour", figure.groupColour(index))
        .value("atRisk", risk(figure.content().groups().get(index).atRisk()));
  }

  /** Only the cells at which the count changes. */
  private static @Nullable Members risk(@Nullable RiskCounts risk) {
    if (risk == null) {
      return null;
    }
    long[] counts = risk.counts();
    List<Integer> changes =
        IntStream.range(0, counts.length)
            .filter(i -> i == 0 || counts[i] != counts[i - 1])
            .boxed()
            .toList();
    return new Members()
        .value("exponent", risk.exponent())
        .list("cells", changes.stream().map(i -> risk.firstCell() + i))
        .list("counts", changes.stream().map(i -> counts[i]));
  }

  private static Members key(LegendKey key) {
    return new Members()
        .text("label", key.label())
        .text("shape", shape(key.kind()))
        .value("look", look(key.look()));
  }

  private static Members layer(Layer layer) {
    Series series = layer.series();
    Members members =
        new Members()
            .value("group", layer.group())
            .value("key", layer.key())
            .value("curve", layer.curve())
            .text("shape", shape(series.kind()))
            .value("stepped", series.kind().isStepped())
            .value("thinned", series.thinned())
            .value("look", look(layer.look()))
            .numbers("x", series.size(), series::x)
            .numbers("low", series.size(), series::low);
    return series.kind().hasLimits()
        ? members.numbers("high", series.size(), series::high)
        : members;
  }

  private static String shape(Kind kind) {
    return switch (kind) {
      case STEPS, LINE -> "curve";
      case STEP_INTERVAL, LINE_INTERVAL, STEP_BAND, LINE_BAND -> "band";
      case CENSORINGS -> "ticks";
      case POINTS -> "dots";
      case BARS -> "bars";
      case MARKER -> "marker";
      case CROSSES -> "crosses";
      case RINGS -> "rings";
      case BOXES -> "boxes";
      case SPAN -> "span";
      case ROW_INTERVALS, ROW_LINES -> "rows";
    };
  }

  private static Members guide(Guide guide) {
    return new Members()
        .text("direction", guide.direction().name())
        .text("label", guide.label())
        .value("position", guide.position());
  }

  private static Members look(Look look) {
    return new Members()
        .colour("colour", look.colour())
        .value("width", look.width())
        .value("dashes", look.dashes())
        .value("opacity", look.opacity())
        .value("fill", look.fill())
        .value("mark", look.mark());
  }

  /** Escapes all but harmless ASCII, so that no text can end the script or open a comment. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter > '~' || "\"\\<>&".indexOf(letter) >= 0) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        quoted.append(letter);
      }
    }
    return quoted.append('"').toString();
  }

  /** A JSON object being written. */
  private static final class Members {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Adds what prints as JSON by itself: a finite number, a Boolean, an object or null. */
    Members value(String name, @Nullable Object value) {
      members.add("\"" + name + "\":" + value);
      return this;
    }

    Members text(String name, String text) {
      return value(name, quoted(text));
    }

    Members colour(String name, int rgb) {
      return text(name, "#" + HexFormat.of().toHexDigits(rgb, 6));
    }

    Members list(String name, Stream<?> values) {
      return value(name, values.map(String::valueOf).collect(Collectors.joining(",", "[", "]")));
    }

    /** As Base64 of their bits, which is short and exact, and has room for NaN and infinity. */
    Members numbers(String name, int size, IntToDoubleFunction values) {
      ByteBuffer bits = ByteBuffer.allocate(size * Double.BYTES);
      for (int i = 0; i < size; i++) {
        bits.putDouble(values.applyAsDouble(i));
      }
      return text(name, Base64.getEncoder().encodeToString(bits.array()));
    }

    @Override
    public String toString() {
      return members.toString();
    }
  }
}
