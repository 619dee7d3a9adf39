package org.residua.analysis.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void numbersAreShort() {
    assertThat(Wording.fill("{}; {}; {}", 30000.0, 0.1 + 0.2, List.of(1e-9, 2.0 / 3)))
        .isEqualTo("30000; 0.3; 1E-9, 0.6666667");
    assertThat(Wording.percent(1 - 0.05)).isEqualTo("95%");
  }

  @Test
  void usersTextIsNoTemplate() {
    assertThat(Wording.fill("{} and {}", Wording.quoted("{}\n"), 1)).isEqualTo("\"{} \" and 1");
  }

  @Test
  void dialogsShowNoFlags() {
    assertThat(Wording.forDialog("Set the age t0 (--t0) (now)."))
        .isEqualTo("Set the age t0 (now).");
  }
}
