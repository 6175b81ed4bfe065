package org.pinfold.authentication.mpin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinfold.directory.Device;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Vault;

/**
 * Stands in for the M-Pin ID in a signature that goes to someone who must not learn it, since
 * whoever knows an M-Pin ID can block its device. An alias is good for its own signature alone.
 */
@ApplicationScoped
public class SignerAliases {
  private static final Pattern ALIAS = Pattern.compile("\\{\"alias\":\"([0-9a-f]{64})");

  @Inject Vault vault;

  /** JSON with {@code userID}, like a real one, for programs that read the signer from it. */
  MpinId of(Device device, Signature signature) {
    String hash = device.mpin().mpinId().hashHex();
    HexFormat hex = HexFormat.of();
    String tag =
        hex.formatHex(vault.digest("signer alias", hash, hex.formatHex(signature.digest())));
    return new MpinId(
        Fields.JSON
            .createObjectBuilder()
            .add("alias", hash + tag)
            .add("userID", device.owner().userId().text())
            .build()
            .toString()
            .getBytes(UTF_8));
  }

  /** The hash of the M-Pin ID that an alias claims to stand for. Nothing, if it is no alias. */
  Optional<byte[]> claimedHash(MpinId given) {
    Matcher alias = ALIAS.matcher(new String(given.bytes(), UTF_8));
    return alias.lookingAt()
        ? Optional.of(HexFormat.of().parseHex(alias.group(1)))
        : Optional.empty();
  }

  boolean isGenuine(Device device, Signature signature) {
    return MessageDigest.isEqual(of(device, signature).bytes(), signature.mpinId().bytes());
  }
}
