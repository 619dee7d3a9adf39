package org.residua.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
  private static final double[] ENDS = {0, 1};

  @Test
  void curvesOfAnOnlyGroupDifferInColourAndItsBandFollowsItsCurve() {
    Figure figure = figure("Pumps");

    assertThat(look(figure, 0, "Nelson").colour())
        .isNotEqualTo(look(figure, 0, "Blend").colour())
        .isEqualTo(look(figure, 0, "Interval").colour());
    assertThat(look(figure, 0, "Censored").colour()).isEqualTo(look(figure, 0, "Blend").colour());
    assertThat(figure.subtitle()).isEqualTo("Pumps · Weight 0.4");
  }

  @Test
  void groupsDifferInColourAndTheirCurvesInLineStyle() {
    Figure figure = figure("A", "");

    assertThat(look(figure, 1, "Nelson").colour())
        .isEqualTo(look(figure, 1, "Blend").colour())
        .isNotEqualTo(look(figure, 0, "Nelson").colour());
    assertThat(look(figure, 1, "Blend").dashes()).isEmpty();
    assertThat(look(figure, 1, "Nelson").dashes())
        .isNotEmpty()
        .isEqualTo(look(figure, 0, "Nelson").dashes());
    assertThat(figure.keys())
        .map(key -> key.label())
        .containsExactly("Blend", "Nelson", "Interval", "Censored");
    assertThat(figure.groupName(1)).isEqualTo("(blank)");
  }

  @Test
  void shadingIsDrawnFirstAndTheMainCurveOverTheOthers() {
    assertThat(figure("").layers())
        .map(layer -> layer.series().label())
        .containsExactly("Interval", "Nelson", "Blend", "Censored");
  }

  @Test
  void groupKeepsItsColourWhateverComesFirstOrIsLeftOut() {
    List<String> all = IntStream.range(0, 15).mapToObj(i -> "G" + i).toList();

    assertThat(colours(all, "G2", "G0", "G1"))
        .containsExactly(Palette.colour(2), Palette.colour(0), Palette.colour(1));
    assertThat(colours(all, "G1")).containsExactly(Palette.colour(1));
    assertThat(colours(all, "G12", "G0", "G1"))
        .endsWith(Palette.colour(0), Palette.colour(1))
        .doesNotHaveDuplicates();
  }

  private static List<Integer> colours(List<String> order, String... drawn) {
    Plot.Builder plot = Plot.builder("", "", "").colourOrder(order);
    for (String name : drawn) {
      plot.group(name).steps("", ENDS, ENDS);
    }
    return new Figure(plot.build().content())
        .layers().stream().map(layer -> layer.look().colour()).toList();
  }

  /** No two colours come closer than the closest two of Okabe and Ito's, which are the first 7. */
  @ParameterizedTest
  @ValueSource(strings = {"normal", "protanopia", "deuteranopia"})
  void addedColoursAreAsDistinctAsOkabeAndItos(String vision) {
    double theirs =
        Math.min(closest(7, "protanopia"), Math.min(closest(7, "deuteranopia"), closest(7, "")));

    assertThat(closest(Plot.MAX_GROUPS, vision)).isGreaterThanOrEqualTo(theirs).isGreaterThan(10);
  }

  /** The least CIE 1976 distance among the first colours. */
  private static double closest(int colours, String vision) {
    List<double[]> seen =
        IntStream.range(0, colours).mapToObj(i -> lab(Palette.colour(i), vision)).toList();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < colours; i++) {
      for (double[] other : seen.subList(0, i)) {
        double[] one = seen.get(i);
        double hue = Math.hypot(one[1] - other[1], one[2] - other[2]);
        least = Math.min(least, Math.hypot(one[0] - other[0], hue));
      }
    }
    return least;
  }

  /** CIELAB of an sRGB colour, after Viénot, Brettel and Mollon's (1999) dichromat projection. */
  private static double[] lab(int rgb, String vision) {
    double red = linear(rgb >> 16);
    double green = linear(rgb >> 8);
    double blue = linear(rgb);
    if (vision.endsWith("opia")) {
      boolean protan = vision.equals("protanopia");
      blue = Math.max(0, blue + (protan ? 0.00401 : -0.02234) * (red - green));
      green += (protan ? 0.11238 : 0.29275) * (red - green);
      red = green;
    }
    double x = Math.cbrt((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
    double y = Math.cbrt(0.2126 * red + 0.7152 * green + 0.0722 * blue);
    double z = Math.cbrt((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
    return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
  }

  private static double linear(int channel) {
    double level = (channel & 0xff) / 255.0;
    return level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4);
  }

  private static Figure figure(String... groups) {
    Plot.Builder plot = Plot.builder("", "", "").subtitle("Weight 0.4");
    for (String name : groups) {
      plot.group(name)
          .steps("Blend", ENDS, ENDS)
          .steps("Nelson", ENDS, ENDS)
          .stepBand("Interval", Plot.Coverage.POINTWISE, ENDS, ENDS, ENDS)
          .censoringMarks(ENDS, ENDS);
    }
    return new Figure(plot.build().content());
  }

  private static Look look(Figure figure, int group, String label) {
    return figure.layers().stream()
        .filter(layer -> layer.group() == group && layer.series().label().equals(label))
        .findFirst()
        .orElseThrow()
        .look();
  }
}
