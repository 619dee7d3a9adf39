package org.residua.analysis.input;

import java.util.List;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Reads from a column whether a unit belongs to the residual-life sample. */
final class SampleColumn {
  private final ResidualSample settings;
  private final CodedColumn codes;
  private final String residualCode;
  private boolean anyResidual;

  SampleColumn(InputTable table, ResidualSample settings) {
    this.settings = settings;
    codes = new CodedColumn(InputColumn.find(table, settings.column(), "sample column (--sample)"));
    residualCode = Codes.canonical(settings.value());
  }

  ResidualSample settings() {
    return settings;
  }

  InputColumn column() {
    return codes.column();
  }

  boolean isResidual() {
    boolean residual = codes.code().equals(residualCode);
    anyResidual |= residual;
    return residual;
  }

  void finish(Warnings warnings) {
    List<String> others = codes.foundBesides(residualCode);
    String name = Wording.quoted(column().name());
    String value = Wording.quoted(settings.value());
    if (!anyResidual && !others.isEmpty()) {
      warnings.add(
          "The residual-sample value (--residual-value) {} never occurs in column {}, so every unit"
              + " counts as observed from new. The values found are: {}.",
          value,
          name,
          others);
    } else if (others.size() > 1) {
      warnings.add(
          "In column {} only {} marks the residual-life sample. All of these count as observed from"
              + " new: {}.",
          name,
          value,
          others);
    }
  }
}
