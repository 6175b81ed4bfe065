package org.pinfold.platform.mail;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonObject;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.input.Fields;

/**
 * One mail. Its text and HTML parts are both made from these plain strings, so no caller writes
 * markup.
 *
 * @param to an address whose domain is in ASCII
 * @param code shown large after the opening, if any
 * @param link shown as a button named {@code linkLabel} after the opening, if any
 */
public record Email(
    String to,
    String senderName,
    String subject,
    String opening,
    @Nullable String code,
    @Nullable String link,
    @Nullable String linkLabel,
    String closing) {

  public String text() {
    return Stream.of(opening, code, link, closing)
        .filter(Objects::nonNull)
        .collect(joining("\n\n", "", "\n"));
  }

  JsonObject toJson() {
    return Fields.JSON
        .createObjectBuilder()
        .add("to", to)
        .add("senderName", senderName)
        .add("subject", subject)
        .add("opening", opening)
        .add("code", Objects.toString(code, ""))
        .add("link", Objects.toString(link, ""))
        .add("linkLabel", Objects.toString(linkLabel, ""))
        .add("closing", closing)
        .build();
  }

  static Email of(Fields json) {
    return new Email(
        json.text("to"),
        json.text("senderName"),
        json.text("subject"),
        json.text("opening"),
        json.optionalText("code").orElse(null),
        json.optionalText("link").orElse(null),
        json.optionalText("linkLabel").orElse(null),
        json.text("closing"));
  }

  @Override
  public String toString() {
    return "Email[hidden]";
  }
}
