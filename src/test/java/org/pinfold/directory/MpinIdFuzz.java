package org.pinfold.directory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;

/** An M-Pin ID is opaque bytes: whatever a body holds is refused, or maps to a good point. */
public final class MpinIdFuzz implements FuzzTarget {
  @Override
  public List<byte[]> seeds() {
    return FuzzTarget.texts(
        "{\"mpin_id\": \"%s\", \"scope\": [\"oidc\"], \"n\": {\"e\": 1.5e3}}"
            .formatted(MpinId.issue(UserId.stored("first@example.com"), Instant.EPOCH).hex()));
  }

  @Override
  public boolean accepts(byte[] input) {
    Fields body;
    MpinId id;
    try {
      body = Fields.parse(new String(input, UTF_8));
      id = new MpinId(body.hex("mpin_id"));
    } catch (Refusal refused) {
      return false;
    }
    assertThat(id.hex()).isEqualToIgnoringCase(body.text("mpin_id"));
    for (Curve curve : Curve.values()) {
      G1 point = curve.mpin().identityPoint(id.bytes(), null);
      assertThat(curve.mpin().checkG1(point.bytes())).isEqualTo(point);
    }
    return true;
  }
}
