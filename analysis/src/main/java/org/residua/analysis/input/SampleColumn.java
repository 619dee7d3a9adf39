package org.residua.analysis.input;

import java.util.List;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.message.Wording;

/** Reads from a column whether a unit belongs to the residual-life sample. */
final class SampleColumn {
  private final ResidualSample settings;
  private final CodedColumn<Boolean> codes;
  private boolean anyResidual;

  SampleColumn(InputColumn column, ResidualSample settings) {
    this.settings = settings;
    codes = new CodedColumn<>(column, Codes.canonical(settings.value())::equals);
  }

  ResidualSample settings() {
    return settings;
  }

  boolean isResidual() {
    boolean residual = codes.meaning();
    anyResidual |= residual;
    return residual;
  }

  void finish(Warnings warnings) {
    List<String> others = codes.found(residual -> !residual);
    String name = Wording.quoted(codes.column().name());
    String value = Wording.quoted(settings.value());
    if (!anyResidual && !others.isEmpty()) {
      warnings.doubt(
          "The residual-sample value (--residual-value) {} never occurs in column {}, so every unit"
              + " counts as observed from new. The values found are: {}.",
          value,
          name,
          others);
    } else if (others.size() > 1) {
      warnings.doubt(
          "In column {} only {} marks the residual-life sample. All of these count as observed from"
              + " new: {}.",
          name,
          value,
          others);
    }
  }
}
