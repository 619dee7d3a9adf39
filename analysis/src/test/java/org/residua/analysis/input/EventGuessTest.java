package org.residua.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.residua.analysis.input.EventGuess.Evidence;

class EventGuessTest {
  private static List<String> split(String values) {
    return values.isEmpty() ? List.of() : List.of(values.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state            | failed,in service        | failed
          anything         | Dead,Alive               | Dead
          x                | FAIL,OK                  | FAIL
          x                | F,S                      | F
          x                | failed,not failed        | failed
          x                | censored,uncensored      | uncensored
          x                | Failure,Suspension       | Failure
          x                | broken,failed,running    | broken,failed
          OS_STATUS        | 0:LIVING,1:DECEASED      | 1:DECEASED
          status           | A,D                      | D
          status           | working,not working      | not working
          status           | event,event-free         | event
          Zustand          | ausgefallen,in Betrieb   | ausgefallen
          Zustand          | defekt,läuft             | defekt
          état             | en panne,en service      | en panne
          x                | décédé,vivant            | décédé
          estado           | fallado,funcionando      | fallado
          stato            | guasto,in funzione       | guasto
          x                | kapot,in bedrijf         | kapot
          x                | отказ,работает           | отказ
          状态             | 故障,未故障              | 故障
          ausgefallen      | ja,nein                  | ja
          failed           | Y,N                      | Y
          dead             | T,F                      | T
          DEATH_EVENT      | 0,1                      | 1
          pumpFailed       | false,true               | true
          CNSR             | 0,1                      | 0
          CNSR             | 0,1,2                    | 0
          is_censored      | false,true               | false
          alive            | no,yes                   | no
          stillRunning     | 0,1                      | 0
          In service       | Y,N                      | N
          Survived         | 0,1                      | 0
          zensiert         | ja,nein                  | nein
          censuré          | oui,non                  | non
          event_free       | 0,1                      | 0
          not_censored     | 0,1                      | 1
          status (1=alive) | 0,1                      | 0
          Censor           | Y,N                      | ''
          status           | 1,2                      | ''
          alive            | 1,2                      | ''
          status           | 0,1,2                    | ''
          """)
  void findsTheColumnAndWhatMeansFailure(String name, String values, String failures) {
    EventGuess guess = EventGuess.of(name, split(values));
    assertThat(guess.isLikely()).isTrue();
    assertThat(guess.failureValues()).isEqualTo(split(failures));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mode|bearing,running,seal|running",
        "failure mode|none,seal|none",
        "failure_cause|0,1,2|0"
      })
  void amongFailureModesItFindsWhatMeansCensored(String name, String values, String censored) {
    EventGuess guess = EventGuess.of(name, split(values));
    assertThat(guess.isLikely()).isTrue();
    assertThat(guess.failureValues()).isEmpty();
    assertThat(guess.censoredValues()).containsExactly(censored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sample         | conventional,residual  | NONE
          sex            | F,M                    | NONE
          male           | 0,1                    | NONE
          arm            | active,placebo         | NONE
          make           | A,D                    | NONE
          state          | CA,NY,TX,WA            | NONE
          marital status | married,single         | NONE
          diagnosis      | heart failure,stroke   | NONE
          license        | A,B                    | NONE
          days_to_death  | ''                     | NONE
          failure date   | ''                     | NONE
          failed         | 2021-03-01,2022-01-15  | NONE
          Failures       | ''                     | NONE
          d              | 0,1                    | POSSIBLE
          state          | ''                     | NAME
          """)
  void choosesNoColumnThatIsAboutSomethingElse(String name, String values, Evidence expected) {
    assertThat(EventGuess.of(name, split(values)).evidence()).isEqualTo(expected);
  }

  @Test
  void doesNotTakeARemovalForAFailure() {
    EventGuess guess = EventGuess.of("status", List.of("active", "retired"));
    assertThat(guess.failureValues()).isEmpty();
    assertThat(guess.censoredValues()).isEmpty();
  }
}
