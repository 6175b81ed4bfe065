package org.pinfold.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinfold.platform.Refusal;
import org.pinfold.project.settings.IdentityType;

class UserIdTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "  User@Example.COM "            | user@example.com
      "\u00a0user@example.com\u200b"   | user@example.com
      \uff55ser\uff20example\u3002com  | user@example.com
      user+tag@example.com             | user+tag@example.com
      o\u2019user@example.com          | o'user@example.com
      cafe\u0301@example.com           | caf\u00e9@example.com
      user@xn--bcher-kva.example       | user@bücher.example
      user@BU\u0308CHER.example        | user@bücher.example
      user@faß.example                 | user@faß.example
      007@example.com                  | 007@example.com
      """)
  void anAddressHasOneFormHoweverItIsTyped(String typed, String canonical) {
    assertThat(address(typed).text()).isEqualTo(canonical);
    assertThat(address(address(typed).mailbox())).isEqualTo(address(canonical));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      " "                       | is empty
      user                      | one @
      a@b@example.com           | one @
      @example.com              | one @
      a b@example.com           | before the @
      a..b@example.com          | before the @
      <a>@example.com           | before the @
      a%other.example@example.com | before the @
      user@example              | after the @
      user@example.com.         | after the @
      user@exa mple.com         | after the @
      """)
  void whatIsNoAddressIsToldWhy(String typed, String reason) {
    assertThatThrownBy(() -> address(typed))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("Email ")
        .hasMessageContaining(reason);
  }

  @Test
  void anAddressCannotStartAMailHeaderOrGrowWithoutBound() {
    assertThatThrownBy(() -> address("user@example.com\r\nBcc: x")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> address("u".repeat(65) + "@example.com")).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> address("u".repeat(5000))).hasMessageContaining("too long");
  }

  @Test
  void aNameKeepsItsLeadingZerosAndLosesItsCase() {
    assertThat(UserId.parse(IdentityType.ALPHANUMERIC, "Identity", " 00AB-1 ").text())
        .isEqualTo("00ab-1");
    assertThatThrownBy(() -> UserId.parse(IdentityType.ALPHANUMERIC, "Identity", ".."))
        .isInstanceOf(Refusal.class);
  }

  private static UserId address(String typed) {
    return UserId.parse(IdentityType.EMAIL, "Email", typed);
  }
}
