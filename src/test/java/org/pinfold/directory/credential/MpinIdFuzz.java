package org.pinfold.directory.credential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** Whatever a path or a body holds is refused, or is an M-Pin ID that maps to a good point. */
public final class MpinIdFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    String hex = MpinId.issue("first@example.com", Instant.EPOCH).hex();
    return FuzzTarget.texts(
        hex, "{\"mpin_id\": \"%s\", \"scope\": [\"oidc\"], \"n\": {\"e\": 1.5e3}}".formatted(hex));
  }

  @Override
  public boolean accepts(byte[] input) {
    String text = new String(input, UTF_8);
    MpinId id;
    try {
      id =
          text.startsWith("{") ? new MpinId(Fields.parse(text).hex("mpin_id")) : MpinId.parse(text);
    } catch (Refusal refused) {
      return false;
    }
    for (Curve curve : Curve.values()) {
      G1 point = curve.mpin().identityPoint(id.bytes(), null);
      assertThat(curve.mpin().checkG1(point.bytes())).isEqualTo(point);
    }
    return true;
  }
}
