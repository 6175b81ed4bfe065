package org.pinfold.handoff;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Names;
import org.pinfold.platform.Refusal;

/**
 * What a handoff asks of the person: to sign in to an application, or with a hash, to sign.
 *
 * @param description the opener's own words, which nobody has checked
 * @param hash in hex, as the opener wrote it
 */
public record Ask(String application, @Nullable String description, @Nullable String hash) {
  private static final int MAX_DESCRIPTION_LENGTH = 500;
  private static final int MAX_HASH_BYTES = 64;

  public static Ask toSignIn(String application) {
    return new Ask(application, null, null);
  }

  public static Ask read(String application, Fields body) {
    Optional<String> hash = body.optionalText("hash");
    if (hash.isPresent() && body.hex("hash").length > MAX_HASH_BYTES) {
      throw Refusal.ofField("hash", "must be at most " + MAX_HASH_BYTES + " bytes long");
    }
    return new Ask(
        application,
        body.optionalText("description")
            .flatMap(text -> Names.clean("description", text, MAX_DESCRIPTION_LENGTH))
            .orElse(null),
        hash.orElse(null));
  }
}
