package org.residua.analysis.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.residua.analysis.plot.Plot.Coverage;

/** One plot of each kind, of made-up data. Run it with a folder to get them all to look at. */
public final class SamplePlots {
  static final List<String> AWKWARD_NAMES =
      List.of(
          "<script>window.broken=1</script>",
          "</script><!--<script><img src=x onerror='window.broken=1'>",
          "\"double\" 'single' \\ &amp; $1 ${x} `",
          "{a|b} {a} {b0} {value} /*[figure]*/",
          "변압기 Трансформатор 変圧器 שנאי 🔧",
          "A very long name " + "that goes on ".repeat(300) + "to its end",
          "two\nlines\u2028and\ta tab");

  private static final double NAN = Double.NaN;

  private SamplePlots() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    for (Map.Entry<String, Plot> sample : all().entrySet()) {
      Files.write(folder.resolve(sample.getKey() + ".png"), PlotImage.png(sample.getValue()));
      Files.writeString(
          folder.resolve(sample.getKey() + ".html"), PlotPage.html(sample.getValue()));
    }
  }

  static Map<String, Plot> all() {
    Map<String, Plot> plots = new LinkedHashMap<>();
    plots.put("survival", survival(List.of(""), 60).verticalLine("t0 = 400", 400).build());
    plots.put("groups", survival(List.of("Supplier A", "Supplier B", "Rebuilt"), 80).build());
    List<String> sites = IntStream.rangeClosed(1, 30).mapToObj(i -> "Site " + i).toList();
    plots.put("many", survival(sites, 50).build());
    plots.put("large", survival(List.of("North", "South"), 100_000).build());
    plots.put("names", awkwardNames());
    plots.put("residual", residualLife());
    plots.put("null", simulatedNull());
    plots.put("total-time", totalTime());
    plots.put("empty", Plot.empty("Survival", "The table has no rows, so there is no curve."));
    return plots;
  }

  /** Two groups with round numbers, for tests that read values off the plot. */
  static Plot tiny() {
    Plot.Builder plot = Plot.builder("Tiny", "hours", "Survival").xRange(0, 100).yRange(0, 1);
    double[] x = {0, 20, 60, 90};
    plot.group("A")
        .steps("Survival", x, new double[] {1, 0.75, 0.5, 0.5})
        .stepBand(
            "Interval",
            Coverage.POINTWISE,
            x,
            new double[] {NAN, 0.6, 0.4, 0.4},
            new double[] {NAN, 0.9, 0.7, 0.7})
        .censoringMarks(new double[] {70}, new double[] {0.5})
        .atRisk(time -> (long) Math.floor(1000 - 10 * time + 0.5));
    plot.group("B")
        .line("Survival", new double[] {0, 50, 50, 100}, new double[] {0.3, 0.1, 0.25, 0.15})
        .atRisk(time -> time <= 40 ? 7 : 3);
    return plot.verticalLine("t0", 10).build();
  }

  static Plot awkwardNames() {
    String all = String.join(" ", AWKWARD_NAMES);
    Plot.Builder plot = Plot.builder(all, all, all).subtitle(all);
    for (int i = 0; i < AWKWARD_NAMES.size(); i++) {
      plot.group(AWKWARD_NAMES.get(i))
          .steps(AWKWARD_NAMES.get(1), new double[] {0, 4, 9}, new double[] {i + 2, i + 1, i + 1})
          .atRisk(time -> 12);
    }
    return plot.verticalLine(AWKWARD_NAMES.get(3), 3)
        .horizontalLine(AWKWARD_NAMES.get(0), 0.5)
        .build();
  }

  private static Plot.Builder survival(List<String> names, int units) {
    Plot.Builder plot =
        Plot.builder("Survival", "hours", "Survival probability")
            .subtitle("Product-limit estimate")
            .xRange(0, NAN)
            .yRange(0, 1);
    SplittableRandom random = new SplittableRandom(1);
    for (int g = 0; g < names.size(); g++) {
      double scale = 1000.0 / (1 + 0.4 * g);
      double[] time = new double[units + 1];
      Arrays.setAll(time, i -> i == 0 ? 0 : scale * Math.pow(random.nextExponential(), 0.6));
      Arrays.sort(time);
      double[] curve = new double[units + 1];
      curve[0] = 1;
      for (int i = 1; i <= units; i++) {
        curve[i] = curve[i - 1] * (random.nextInt(4) == 0 ? 1 : 1 - 1.0 / (units - i + 1));
      }
      IntToDoubleFunction x = i -> time[i];
      DoubleUnaryOperator error = s -> 2 * Math.sqrt(s * (1 - s) / units);
      PlotGroup group =
          plot.group(names.get(g))
              .steps("Survival", time, curve)
              .stepBand(
                  "95% interval",
                  Coverage.POINTWISE,
                  units + 1,
                  x,
                  i -> curve[i] - error.applyAsDouble(curve[i]),
                  i -> curve[i] + error.applyAsDouble(curve[i]))
              .censoringMarks(units + 1, x, i -> i > 0 && curve[i] == curve[i - 1] ? curve[i] : NAN)
              .atRisk(at -> Math.min(units, units + 2 + Arrays.binarySearch(time, at + 1e-9)));
      if (names.size() == 1) {
        group
            .stepBand(
                "95% band",
                Coverage.SIMULTANEOUS,
                units + 1,
                x,
                i -> i < 4 || i > units - 4 ? NAN : Math.max(0, curve[i] - 0.18),
                i -> Math.min(1, curve[i] + 0.18))
            .steps("Conventional sample alone", units + 1, x, i -> Math.pow(curve[i], 1.2))
            .steps("Nelson", units + 1, x, i -> Math.pow(curve[i], 0.85));
      }
    }
    return plot;
  }

  private static Plot residualLife() {
    int units = 40;
    double[] time = new SplittableRandom(2).doubles(units, 0, 4e-4).sorted().toArray();
    IntToDoubleFunction x = i -> i == 0 ? 0 : time[(i - 1) / 2];
    IntToDoubleFunction life =
        i -> Arrays.stream(time, i / 2, units).average().orElse(0) - x.applyAsDouble(i);
    Plot.Builder plot = Plot.builder("Mean residual life", "years", "Mean residual life");
    plot.group("Regimen 4.3")
        .line("Mean residual life", 2 * units, x, life)
        .lineBand(
            "90% lower band",
            Coverage.SIMULTANEOUS,
            2 * units - 12,
            x,
            i -> Math.max(0, life.applyAsDouble(i) - 1.2e-3 / (units - i / 2)),
            i -> Double.POSITIVE_INFINITY);
    return plot.xRange(0, NAN).yRange(0, NAN).horizontalLine("Mean life", 1.5e-4).build();
  }

  private static Plot simulatedNull() {
    double[] edges = IntStream.rangeClosed(-16, 16).mapToDouble(i -> i / 4.0).toArray();
    double[] heights = new double[32];
    Arrays.setAll(heights, i -> Math.round(200 * Math.exp(-Math.pow(edges[i], 2) / 2)));
    Plot.Builder plot = Plot.builder("New better than used", "Z", "Simulated samples");
    plot.group("").histogram("Without ageing", edges, heights).marker("Observed", -5.3);
    return plot.verticalLine("5% limit", -1.7).build();
  }

  private static Plot totalTime() {
    Plot.Builder plot = Plot.builder("Total time on test", "Share failed", "Scaled total time");
    for (double power : new double[] {0.5, 1.4}) {
      plot.group(power < 1 ? "Bearings" : "Boards")
          .line("Total time", 13, i -> i / 12.0, i -> Math.pow(i / 12.0, power))
          .points("Failures", 13, i -> i / 12.0, i -> Math.pow(i / 12.0, power));
    }
    return plot.xRange(0, 1).yRange(0, 1).diagonal("No ageing").build();
  }
}
