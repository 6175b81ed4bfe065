package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.IdentityKeys;
import org.pinfold.mpin.Sha256;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** An authority's reply: signed, bound to one request, and readable by the asking server alone. */
final class AuthorityReplies {
  private AuthorityReplies() {}

  static String seal(
      byte[] value, String request, Cid authority, IdentityKeys keys, IdentityDocument server) {
    byte[] requestHash = Sha256.of(request.getBytes(UTF_8));
    JsonObjectBuilder content =
        Fields.JSON
            .createObjectBuilder()
            .add("request", SignedMessage.encode(requestHash))
            .add("value", SignedMessage.encode(server.encrypt(value, requestHash)));
    return SignedMessage.sign(SignedMessage.Kind.REPLY, content, authority, keys, server.cid());
  }

  /** The value, or an exception that says why the reply is not believed. */
  static byte[] open(
      String reply, String request, IdentityDocument authority, Cid server, IdentityKeys keys)
      throws IOException {
    byte[] requestHash = Sha256.of(request.getBytes(UTF_8));
    Fields content =
        SignedMessage.addressedTo(server, SignedMessage.Kind.REPLY, reply)
            .filter(signedMessage -> signedMessage.isFrom(authority))
            .orElseThrow(
                () -> new IOException("its reply is not signed by that identity for this server"))
            .content();
    try {
      if (!content.text("request").equals(SignedMessage.encode(requestHash))) {
        throw new IOException("its reply belongs to another request");
      }
      return keys.decrypt(SignedMessage.decode(content.text("value")), requestHash)
          .orElseThrow(() -> new IOException("its reply cannot be decrypted"));
    } catch (IllegalArgumentException | Refusal e) {
      throw new IOException("its reply is malformed", e);
    }
  }
}
