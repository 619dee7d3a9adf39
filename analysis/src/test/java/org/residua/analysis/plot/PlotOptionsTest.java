package org.residua.analysis.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.plot.Plot.Coverage;
import org.residua.analysis.plot.PlotOptions.Part;

class PlotOptionsTest {
  private static final PlotOptions DEFAULTS = PlotOptions.DEFAULTS;
  private static final double[] AGES = {0, 10};

  @Test
  void defaultsChangeNothing() {
    Plot plot = drawn(Plot.survival("Survival", "hours"));

    assertThat(DEFAULTS.applyTo(plot)).isEqualTo(plot);
  }

  @Test
  void labelsAreReplacedUnlessBlank() {
    Content content =
        DEFAULTS
            .withShareFailed(true)
            .withLabels("Survival of pumps", " ", "Unreliability")
            .applyTo(drawn(Plot.survival("Survival", "hours")))
            .content();

    assertThat(List.of(content.title(), content.x().label(), content.y().label()))
        .containsExactly("Survival of pumps", "hours", "Unreliability");
  }

  @Test
  void hiddenPartsAreGoneAndNoLongerSetTheAxis() {
    Plot plot = drawn(Plot.builder("", "", "").yRange(Double.NaN, Double.NaN));
    Content noBand = DEFAULTS.withHidden(List.of(Part.BAND)).applyTo(plot).content();
    Content bandAlone =
        DEFAULTS.withHidden(List.of(Part.INTERVALS, Part.AT_RISK)).applyTo(plot).content();

    assertThat(noBand.groups().get(0).series())
        .map(Series::label)
        .containsExactly("Survival", "Interval");
    assertThat(noBand.groups().get(0).atRisk()).isNotNull();
    assertThat(noBand.y().min()).isBetween(0.6, 0.625);
    assertThat(bandAlone.groups().get(0).series())
        .map(Series::label)
        .containsExactly("Survival", "Band");
    assertThat(bandAlone.groups().get(0).atRisk()).isNull();
    assertThat(bandAlone.y().min()).isBetween(0.45, 0.5);
  }

  @Test
  void shareFailedIsOneMinusSurvivalWithItsLimitsSwapped() {
    Plot plot = drawn(Plot.survival("Blended survival", "hours").horizontalLine("B25", 0.75));
    Content content = DEFAULTS.withShareFailed(true).applyTo(plot).content();
    List<Series> series = content.groups().get(0).series();

    assertThat(List.of(content.title(), content.y().label(), series.get(0).label()))
        .containsExactly("Blended share failed", "Share failed", "Share failed");
    assertThat(List.of(series.get(0).low(1), series.get(1).low(1), series.get(1).high(1)))
        .containsExactly(0.25, 0.125, 0.375);
    assertThat(content.guides().get(0).position()).isEqualTo(0.25);
    assertThat(content.y().min()).isZero();
    assertThat(content.y().max()).isBetween(0.5, 0.55);
  }

  @Test
  void otherPlotsStayAndSayWhy() {
    Plot plot = drawn(Plot.builder("Hazard", "", ""));
    Content content =
        DEFAULTS
            .withShareFailed(true)
            .applyTo(plot)
            .withNotes(List.of(), List.of("Own."))
            .content();

    assertThat(content.groups()).isEqualTo(plot.content().groups());
    assertThat(content.messages().notes())
        .hasSize(2)
        .last()
        .asString()
        .contains("this plot has none");
  }

  @Test
  void imageHasTheChosenSidesAndKeepsItsShapeForAnOpenOne() {
    Plot plot = SamplePlots.boxes();

    assertThat(sides(DEFAULTS.withImageSize(600, 165).png(plot))).containsExactly(600, 165);
    assertThat(sides(DEFAULTS.withImageSize(400, 0).png(plot))).containsExactly(400, 260);
    assertThat(sides(DEFAULTS.withImageSize(0, 130).png(plot))).containsExactly(200, 130);
    assertThatThrownBy(() -> DEFAULTS.withImageSize(800, 9000))
        .isInstanceOf(BadInputException.class)
        .hasMessage("The image height (--image-height) must be 100 to 8000 pixels, not 9000.");
  }

  /** From the header of a PNG file. */
  private static List<Integer> sides(byte[] png) {
    return List.of(ByteBuffer.wrap(png).getInt(16), ByteBuffer.wrap(png).getInt(20));
  }

  private static Plot drawn(Plot.Builder plot) {
    plot.group("")
        .steps("Survival", AGES, new double[] {1, 0.75})
        .stepBand(
            "Interval", Coverage.POINTWISE, AGES, new double[] {1, 0.625}, new double[] {1, 0.875})
        .stepBand("Band", Coverage.SIMULTANEOUS, AGES, new double[] {1, 0.5}, new double[] {1, 1})
        .atRisk(time -> 8);
    return plot.build();
  }
}
