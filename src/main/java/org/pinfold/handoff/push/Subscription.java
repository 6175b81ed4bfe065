package org.pinfold.handoff.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.interaso.webpush.WebPush;
import com.nimbusds.jose.crypto.utils.ECChecks;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.util.Base64URL;
import java.math.BigInteger;
import java.net.URI;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** A browser's push subscription, in the form of the Push API's {@code toJSON()}. */
public final class Subscription {
  private static final int MAX_ENDPOINT_LENGTH = 2000;

  // RFC 8291 §3.1 and §3.2
  private static final int KEY_BYTES = 65;
  private static final int SECRET_BYTES = 16;

  private final URI endpoint;
  private final byte[] publicKey;
  private final byte[] secret;

  public Subscription(Fields fields) {
    Fields keys = fields.object("keys");
    this.endpoint =
        fields
            .optionalUrl("endpoint")
            .filter(url -> url.toString().length() <= MAX_ENDPOINT_LENGTH)
            .orElseThrow(
                () ->
                    Refusal.ofField(
                        "endpoint",
                        "must be a URL of at most " + MAX_ENDPOINT_LENGTH + " characters"));
    this.publicKey = bytes(keys, "p256dh", KEY_BYTES);
    this.secret = bytes(keys, "auth", SECRET_BYTES);
    if (!isPoint(publicKey)) {
      throw Refusal.ofField("p256dh", "must be an uncompressed point on P-256");
    }
  }

  URI endpoint() {
    return endpoint;
  }

  byte[] encrypt(WebPush sender, String message) {
    return sender.getBody(message.getBytes(UTF_8), publicKey, secret);
  }

  String json() {
    return Fields.JSON
        .createObjectBuilder()
        .add("endpoint", endpoint.toString())
        .add(
            "keys",
            Fields.JSON
                .createObjectBuilder()
                .add("p256dh", Base64URL.encode(publicKey).toString())
                .add("auth", Base64URL.encode(secret).toString()))
        .build()
        .toString();
  }

  private static byte[] bytes(Fields keys, String name, int length) {
    byte[] bytes = new Base64URL(keys.text(name)).decode();
    if (bytes.length != length) {
      throw Refusal.ofField(name, "must be " + length + " bytes in base64url");
    }
    return bytes;
  }

  /** RFC 8291 §7: the key must be checked before it is used. */
  private static boolean isPoint(byte[] key) {
    return key[0] == 4
        && ECChecks.isPointOnCurve(
            new BigInteger(1, key, 1, 32),
            new BigInteger(1, key, 33, 32),
            Curve.P_256.toECParameterSpec());
  }
}
