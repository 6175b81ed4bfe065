package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObjectBuilder;
import java.util.Base64;
import java.util.Optional;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.IdentityKeys;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * A JSON message from one identity to another, as URL-safe text: the message and its BLS signature,
 * each in base64url, joined by a dot.
 */
final class SignedMessage {
  /** The kind is signed too, so that a server's request cannot be spent as a device's ticket. */
  enum Kind {
    REQUEST,
    TICKET,
    REPLY
  }

  private final byte[] signed;
  private final byte[] signature;
  private final Fields content;

  private SignedMessage(byte[] signed, byte[] signature, Fields content) {
    this.signed = signed;
    this.signature = signature;
    this.content = content;
  }

  static String sign(Kind kind, JsonObjectBuilder content, Cid from, IdentityKeys keys, Cid to) {
    String message =
        encode(
            content
                .add("from", from.toString())
                .add("to", to.toString())
                .build()
                .toString()
                .getBytes(UTF_8));
    return message + "." + encode(keys.sign(labelled(kind, message)));
  }

  /** A well-formed message for that recipient. It is unverified until {@link #isFrom}. */
  static Optional<SignedMessage> addressedTo(Cid recipient, Kind kind, String text) {
    String[] parts = text.split("\\.", -1);
    if (parts.length != 2) {
      return Optional.empty();
    }
    try {
      Fields content = Fields.parse(new String(decode(parts[0]), UTF_8));
      Cid.parse(content.text("from"));
      return Optional.of(new SignedMessage(labelled(kind, parts[0]), decode(parts[1]), content))
          .filter(signedMessage -> content.text("to").equals(recipient.toString()));
    } catch (IllegalArgumentException | Refusal malformed) {
      return Optional.empty();
    }
  }

  static String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  static byte[] decode(String text) {
    return Base64.getUrlDecoder().decode(text);
  }

  Cid claimedSender() {
    return Cid.parse(content.text("from"));
  }

  boolean isFrom(IdentityDocument sender) {
    return claimedSender().equals(sender.cid()) && sender.signed(signed, signature);
  }

  Fields content() {
    return content;
  }

  private static byte[] labelled(Kind kind, String message) {
    return ("pinfold " + Fields.jsonName(kind) + " " + message).getBytes(UTF_8);
  }
}
