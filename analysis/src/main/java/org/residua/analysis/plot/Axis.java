package org.residua.analysis.plot;

/** An axis and the range that it shows, with min below max. */
record Axis(String label, double min, double max) {
  double span() {
    return max - min;
  }
}
