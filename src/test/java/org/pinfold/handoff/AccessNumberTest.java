package org.pinfold.handoff;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessNumberTest {
  @ParameterizedTest
  @ValueSource(strings = {"1234560", "123 4560", " 123-456-0\n", "123\u00a04560"})
  void typedFormsReadAsTheCleanOne(String typed) {
    assertThat(AccessNumber.parse(typed).map(AccessNumber::digits)).contains("1234560");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1234561", "123456", "12345600", "", "abcdefg", "000006:"})
  void anythingElseIsNoNumber(String typed) {
    assertThat(AccessNumber.parse(typed)).isEmpty();
  }

  @Test
  void everyWrongDigitInAnIssuedNumberIsNoticed() {
    for (int draw = 0; draw < 200; draw++) {
      String number = AccessNumber.random().digits();
      assertThat(AccessNumber.parse(number)).isPresent();
      for (int place = 0; place < 7; place++) {
        for (int by = 1; by < 10; by++) {
          char[] slip = number.toCharArray();
          slip[place] = (char) ('0' + (slip[place] - '0' + by) % 10);
          assertThat(AccessNumber.parse(new String(slip))).as(number).isEmpty();
        }
      }
    }
  }
}
