package com.example.sample.rounds;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.sample.rounds.Commute.Employer;
import com.example.sample.rounds.Commute.Findings;
import com.example.sample.rounds.Commute.Mode;
import com.example.sample.rounds.Commute.Trip;
import com.example.sample.rounds.Commute.Usage;
import java.util.List;
import org.haccle4j.runtime.Engine;
import org.junit.jupiter.api.Test;

class CommuteTest {
  @Test
  void aModeOfFewPeopleIsSuppressed() {
    Employer[] employers = {
      new Employer(10, true, List.of(new Trip(Mode.CAR, 20), new Trip(Mode.WALK, 5))),
      new Employer(4, false, List.of(new Trip(Mode.CAR, 30), new Trip(Mode.CAR, 255))),
      new Employer(0, true, List.of())
    };
    Findings findings = CommuteMpc.findings(Engine.named("simulator"), employers);

    assertThat(findings).usingRecursiveComparison().isEqualTo(Commute.findings(employers));
    assertThat(findings.usage()).contains(new Usage(Mode.CAR, 3, 101), new Usage(Mode.WALK, 0, 0));
  }
}
