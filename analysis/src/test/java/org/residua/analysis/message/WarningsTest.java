package org.residua.analysis.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WarningsTest {
  private final Warnings warnings = new Warnings();

  @Test
  void aKindIsOneLineThatNamesItsGroupsAndWhatDiffers() {
    for (int group = 1; group <= 1000; group++) {
      warnings.forGroup("g" + group).add("Only {} of {}.", group, 1000);
    }
    assertThat(warnings.messages())
        .containsExactly(
            "Group \"g1\": Only 1 of 1000. Likewise group \"g2\" (2); group \"g3\" (3); group"
                + " \"g4\" (4); group \"g5\" (5); group \"g6\" (6) and 994 more.");
  }

  @Test
  void groupsWithTheSameMessageShareIt() {
    warnings.forGroup("a").add("No unit failed.");
    warnings.forGroup("b").add("No unit failed.");
    warnings.forGroup("b").add("No unit failed.");
    assertThat(warnings.messages()).containsExactly("Groups \"a\", \"b\": No unit failed.");
  }

  @Test
  void withoutGroupsNoValueIsLost() {
    warnings.add("Column {} is odd.", "x");
    warnings.add("Column {} is odd.", "y");
    assertThat(warnings.messages()).containsExactly("Column x is odd. Likewise with y.");
  }

  @Test
  void doubtsComeFirstAndNotesApart() {
    warnings.note("Note.");
    warnings.add("Rough.");
    warnings.grave("Unusable.");
    warnings.doubt("Misread.");
    assertThat(warnings.messages()).containsExactly("Misread.", "Unusable.", "Rough.");
    assertThat(warnings.notes()).containsExactly("Note.");
  }
}
