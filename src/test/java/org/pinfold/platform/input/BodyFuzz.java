package org.pinfold.platform.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.pinfold.fuzz.FuzzTarget;

/**
 * A form survives being written again, a name is clean once cleaned, and JSON is read or refused.
 */
public final class BodyFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "a=b%20c&a=%C3%AB+&d=", "{\"a\": \"2030-01-31T12:00:00Z\"}", "{\"a\": 1e3}");
  }

  @Override
  public boolean accepts(byte[] input) {
    String text = new String(input, UTF_8);
    FuzzTarget.passes(
        () ->
            DisplayText.clean("a", text, DisplayText.MAX_LENGTH)
                .ifPresent(
                    name ->
                        assertThat(DisplayText.clean("a", name, DisplayText.MAX_LENGTH))
                            .contains(name)));
    FuzzTarget.passes(() -> Fields.parse(text).optionalTime("a"));
    FuzzTarget.passes(() -> Fields.parse(text).optionalUrl("a"));
    return FuzzTarget.passes(
        () -> {
          Parameters form = Parameters.parse(text);
          assertThat(Parameters.parse(form.encoded()).asMap()).isEqualTo(form.asMap());
        });
  }
}
