package org.residua.analysis.nbu;

import org.residua.analysis.calibration.Calibrator;
import org.residua.analysis.message.Wording;
import org.residua.core.RiskTable;
import org.residua.core.calibration.ReliableAges;
import org.residua.core.calibration.SampleTable;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.CalibratedStatistic;

/** The verdict in words. It rests on the calibrated p-value alone. */
final class Conclusion {
  private Conclusion() {}

  static String of(NbuMethod method, NbuResult result) {
    if (!result.isTested()) {
      return result.simulated().account().noVerdict();
    }
    Calibrator calibrator = method.calibrator().asRun(result.simulated());
    Alternative alternative = method.alternative();
    double pValue = result.pValue(alternative);
    String evidence = scope(result) + " (" + pValue(method, result) + ")";
    boolean leansToWear = result.pValue(Alternative.NBU) < result.pValue(Alternative.NWU);
    if (!calibrator.isSignificant(pValue)) {
      boolean otherWay = calibrator.isSignificant(result.pValue(Alternative.TWO_SIDED));
      return noEvidence(alternative, evidence, otherWay);
    }
    double origin = result.table().entries().earliest();
    String young = origin == 0 ? "new units" : "units of age " + Wording.number(origin);
    String old = origin == 0 ? "used ones" : "older ones";
    if (alternative == Alternative.NBU || (alternative == Alternative.TWO_SIDED && leansToWear)) {
      return Wording.fill("Evidence of wear-out{}: {} outlast {}. ", evidence, young, old)
          + result
              .simulated()
              .advice(
                  result.departure(),
                  "Replacing by age can prevent failures; weigh that against the life it gives up.");
    }
    return Wording.fill(
            "Evidence of early failures{}: {} fail sooner than {}. ", evidence, young, old)
        + result
            .simulated()
            .advice(
                result.departure(),
                "Replacing by age would add failures; consider burn-in, and look for a weak batch.");
  }

  /** The p-value of a group that was tested, in words. */
  static String pValue(NbuMethod method, NbuResult result) {
    return method.calibrator().asRun(result.simulated()).quote(result.pValue(method.alternative()));
  }

  private static String noEvidence(Alternative alternative, String evidence, boolean otherWay) {
    String sought =
        switch (alternative) {
          case NBU -> "wear-out";
          case NWU -> "early failures";
          case TWO_SIDED -> "wear-out or early failures";
        };
    String advice;
    if (otherWay) {
      advice =
          Wording.fill(
              "The data point the other way, to {}; run the test for that ({}).",
              alternative == Alternative.NBU ? "early failures" : "wear-out",
              alternative == Alternative.NBU ? "NWU" : "NBU");
    } else {
      advice =
          Wording.fill(
              "This test alone does not justify {}, but nor does it prove a constant failure rate.",
              alternative == Alternative.NWU ? "burn-in" : "replacing by age");
    }
    return "No evidence of " + sought + evidence + ". " + advice;
  }

  /** The J ratio says nothing of the ages after τ. */
  private static String scope(NbuResult result) {
    if (result.form() != CalibratedStatistic.J_RATIO) {
      return "";
    }
    RiskTable table = result.table();
    return " up to age " + Wording.number(table.time(ReliableAges.lastRow(SampleTable.of(table))));
  }
}
