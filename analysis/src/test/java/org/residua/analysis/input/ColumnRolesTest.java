package org.residua.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnRolesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id",
        "USUBJID",
        "Serial no",
        "time_id",
        "pump",
        "Seriennummer",
        "install date",
        "removed",
        "year of diagnosis",
        "timestamp",
        "start time",
        "age at entry",
        "hours per day"
      })
  void anIdOrADateIsNoTime(String name) {
    assertThat(ColumnRoles.timeRank(name)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time",
        "futime",
        "AVAL",
        "HoursInService",
        "days_to_death",
        "Betriebsstunden",
        "Lebensdauer",
        "durée",
        "OS_MONTHS",
        "number of cycles",
        "days since installation"
      })
  void aLifetimeComesBeforeAPatientsAge(String name) {
    assertThat(ColumnRoles.timeRank(name)).isGreaterThan(ColumnRoles.timeRank("age"));
  }

  @Test
  void namesAreTheSameInAnyCaseSpacingAndEncoding() {
    assertThat(ColumnNames.places(List.of("x", "\u00A0DURE\u0301E "), List.of("durée")))
        .containsExactly(1);
  }
}
