package org.residua.analysis.predict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.residua.analysis.input.InputColumn;
import org.residua.analysis.input.InputTable;
import org.residua.analysis.message.Warnings;
import org.residua.analysis.regression.FittedRegression;
import org.residua.analysis.regression.ProfileReader;
import org.residua.core.regression.Profile;

/** The covariates of the units in service, each row as its group's regression codes them. */
final class Profiles {
  private record Reading(String group, ProfileReader reader, List<InputColumn> columns) {}

  private final boolean failOnMissing;
  private final List<Reading> readings = new ArrayList<>();
  private final IdentityHashMap<Basis, Reading> byBasis = new IdentityHashMap<>();
  private final ProfileList byRow = new ProfileList();
  private final BitSet outsideRange = new BitSet();

  /** Refuses a table that lacks a covariate. */
  Profiles(InputTable table, Predictors predictors, boolean failOnMissing) {
    this.failOnMissing = failOnMissing;
    predictors
        .byLabel()
        .forEach(
            (label, basis) -> {
              FittedRegression regression = basis.regression();
              if (regression != null) {
                ProfileReader reader = regression.reader(table);
                List<InputColumn> columns =
                    regression.columns().stream()
                        .map(name -> InputColumn.find(table, name, "model's covariate"))
                        .toList();
                Reading reading = new Reading(label, reader, columns);
                readings.add(reading);
                byBasis.put(basis, reading);
              }
            });
  }

  /** The names of the columns that are read. */
  Stream<String> columns() {
    return readings.stream().flatMap(each -> each.columns().stream()).map(InputColumn::name);
  }

  /** Reads the current row; false if a covariate is missing, or a level unknown. */
  boolean read(int row, Basis basis) {
    Reading reading = basis.regression() == null ? null : byBasis.get(basis);
    if (reading == null) {
      return true;
    }
    Profile profile = reading.reader().read();
    if (profile == null) {
      for (InputColumn column : reading.columns()) {
        if (failOnMissing && column.isMissing()) {
          throw Units.missingValue(column);
        }
      }
      return false;
    }
    byRow.put(row, profile);
    if (reading.reader().outsideRange()) {
      outsideRange.set(row);
    }
    return true;
  }

  /** Warns of the rows without a profile, and of those outside the fitted range. */
  void finish(Warnings warnings) {
    readings.forEach(each -> each.reader().finish(warnings.forGroup(each.group())));
  }

  Profile get(int row) {
    return byRow.get(row);
  }

  boolean isOutsideRange(int row) {
    return outsideRange.get(row);
  }
}
