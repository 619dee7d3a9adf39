package org.residua.knime.parameters;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;
import org.residua.analysis.message.Require;
import org.residua.core.random.Resampling;

/**
 * Limits for number fields, beside KNIME's own for positive and non-negative numbers. They warn in
 * the dialog; the analysis checks again at configure.
 */
public final class Bounds {
  private Bounds() {}

  /** The upper limit of a probability. */
  public static final class BelowOne extends MaxValidation {
    @Override
    protected double getMax() {
      return 1;
    }

    @Override
    public boolean isExclusive() {
      return true;
    }
  }

  /** The upper limit of a weight or of a range of probabilities. */
  public static final class AtMostOne extends MaxValidation {
    @Override
    protected double getMax() {
      return 1;
    }
  }

  static final class FewestResamples extends MinValidation {
    @Override
    protected double getMin() {
      return Require.MIN_RESAMPLES;
    }
  }

  static final class MostResamples extends MaxValidation {
    @Override
    protected double getMax() {
      return Resampling.MAX_REPLICATES;
    }
  }
}
