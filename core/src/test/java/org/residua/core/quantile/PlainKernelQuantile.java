package org.residua.core.quantile;

import java.util.ArrayList;
import java.util.List;
import org.residua.core.RiskTable;

/**
 * Padgett's (3.1) and (3.2) as printed: a term for each single unit, with the kernels written out.
 */
final class PlainKernelQuantile {
  private record Unit(double time, double from, double to) {}

  private final List<Unit> units = new ArrayList<>();
  private final Kernel kernel;

  PlainKernelQuantile(RiskTable table, Kernel kernel) {
    this.kernel = kernel;
    double survival = 1;
    for (int index = 0; index < table.size(); index++) {
      for (long unit = 0; unit < table.events(index); unit++) {
        double after = survival * (1 - 1.0 / (table.atRisk(index) - unit));
        units.add(new Unit(table.time(index), 1 - survival, 1 - after));
        survival = after;
      }
    }
    units.add(new Unit(table.largestTime(), 1 - survival, 1));
  }

  double exact(double p, double h) {
    return units.stream()
        .mapToDouble(u -> u.time * (cumulative((u.to - p) / h) - cumulative((u.from - p) / h)))
        .sum();
  }

  double approximate(double p, double h) {
    return units.stream()
        .mapToDouble(u -> u.time * (u.to - u.from) * density((u.to - p) / h) / h)
        .sum();
  }

  private double density(double x) {
    return switch (kernel) {
      case TRIANGULAR -> Math.max(0, 1 - Math.abs(x));
      case UNIFORM -> Math.abs(x) <= 0.5 + 1e-12 ? 1 : 0;
      case EPANECHNIKOV -> 0.75 * Math.max(0, 1 - x * x);
      case BIWEIGHT -> 15.0 / 16 * Math.pow(Math.max(0, 1 - x * x), 2);
    };
  }

  private double cumulative(double at) {
    double x = Math.max(-1, Math.min(1, at));
    return switch (kernel) {
      case TRIANGULAR -> x < 0 ? (1 + x) * (1 + x) / 2 : 1 - (1 - x) * (1 - x) / 2;
      case UNIFORM -> Math.max(0, Math.min(1, x + 0.5));
      case EPANECHNIKOV -> (2 + 3 * x - x * x * x) / 4;
      case BIWEIGHT -> Math.pow(1 + x, 3) * (8 - 9 * x + 3 * x * x) / 16;
    };
  }
}
