package org.residua.core.calibration;

import org.residua.core.RiskTable;

/**
 * Equal ranges of age that cover all of a null model that matters. For rounded times each is a
 * whole number of cells, and one cell where there are few enough.
 */
final class Bins {
  /** Enough that binning costs no power that a simulation can measure. */
  static final int MOST = 256;

  /** After this many mean lives, less than 1 in 20,000 is left. */
  private static final double MEAN_LIVES = 10;

  /** So that a few very old units cannot stretch the bins, these end at a multiple of the age … */
  private static final double STRETCH = 3;

  /** … by which this share of the time on test has passed. */
  private static final double BULK = 0.99;

  private final Clock clock;
  private final double first;
  private final double last;
  private final double width;
  private final int size;

  Bins(NullModel model) {
    clock = model.clock();
    RiskTable table = model.table();
    double origin = model.origin();
    double end = origin + Math.min(MEAN_LIVES / model.rate(), STRETCH * bulkOfExposure(model));
    int lastRow = table.size() - 1;
    if (table.censored(lastRow) > 0) {
      end = Math.min(end, model.label(lastRow));
    }
    if (clock.isRounded()) {
      boolean fromNew = table.entries().fromNew() > 0;
      first = fromNew ? clock.record(0) : clock.firstLabel(table.entries().earliest());
      last = Math.max(first + 1, Math.ceil(end - 1e-6));
      width = Math.ceil((last - first + 1) / MOST);
      size = (int) Math.ceil((last - first + 1) / width);
    } else {
      first = origin;
      last = end;
      width = (last - first) / MOST;
      size = MOST;
    }
  }

  int size() {
    return size;
  }

  /** Whether each bin is one cell of the data's own grid, so that nothing is lost. */
  boolean areCells() {
    return clock.isRounded() && width == 1;
  }

  /** The bin of an exit with that label; the size if it lies beyond the last. */
  int ofExit(double label) {
    if (!clock.isRounded()) {
      // An exit on an edge belongs to the bin before, whatever rounding error it carries.
      return (int) Math.max(0, Math.min(size, Math.ceil((label - first) / width - 1e-7) - 1));
    }
    return label > last ? size : (int) Math.max(0, (label - first) / width);
  }

  /** The first bin in which a unit with that delayed entry is at risk; the size if in none. */
  int ofEntry(double entryTime) {
    double label = clock.firstLabel(entryTime);
    return clock.isRounded() ? ofExit(label) : (int) Math.min(size, (label - first) / width + 1e-7);
  }

  /** The youngest true age in a bin. */
  double lowerEdge(int bin) {
    return clock.lowerEdge(first + bin * width);
  }

  /** The oldest true age in a bin. */
  double upperEdge(int bin) {
    return clock.upperEdge(lastLabel(bin));
  }

  /** The time that stands for a bin. */
  double label(int bin) {
    return (first + bin * width + lastLabel(bin)) / 2;
  }

  private double lastLabel(int bin) {
    return Math.min(last, first + (bin + 1) * width - (clock.isRounded() ? 1 : 0));
  }

  private static double bulkOfExposure(NullModel model) {
    RiskTable table = model.table();
    double[] exposure = new double[table.size()];
    double sum = 0;
    for (int row = 0; row < exposure.length; row++) {
      double before = row == 0 ? model.origin() : model.label(row - 1);
      sum += table.atRisk(row) * (model.label(row) - before);
      exposure[row] = sum;
    }
    int row = 0;
    while (exposure[row] < BULK * sum) {
      row++;
    }
    return model.label(row) - model.origin();
  }
}
