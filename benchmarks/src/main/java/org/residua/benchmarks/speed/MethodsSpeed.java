package org.residua.benchmarks.speed;

import java.io.IOException;

/** How the nonparametric methods grow with the rows. */
final class MethodsSpeed implements SpeedPart {
  @Override
  public String name() {
    return "methods";
  }

  @Override
  public void run(Bench bench) throws IOException {
    double survival = Double.NaN;
    for (String method : Bench.METHODS) {
      double large = bench.time(method, Bench.MILLION, 1);
      String work = "`" + method + "`";
      bench
          .ratios()
          .within(work, large, "100,000 rows", bench.time(method, Bench.MILLION / 10, 1), 13);
      if (method.equals("survival")) {
        survival = large;
      } else {
        bench.ratios().within(work, large, "`survival`", survival, 10);
      }
    }
  }
}
