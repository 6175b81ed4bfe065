package org.pinfold.client.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;

/** The requests of enrolment. */
final class Registrar {
  private final Backend backend;

  Registrar(Backend backend) {
    this.backend = backend;
  }

  Enrolment start(User user, Curve curve, String activationCode) throws Failure {
    return register(
        "",
        user,
        curve,
        activationCode.isEmpty() ? Map.of() : Map.of("activateCode", activationCode));
  }

  /** The answer has a new M-Pin ID if the old one had expired. */
  Enrolment restart(User user, Enrolment waiting) throws Failure {
    return register(
        "/" + waiting.mpinId(), user, waiting.curve(), Map.of("regOTT", waiting.credential()));
  }

  User.Secret fetchSecret(Enrolment enrolment, String pushToken) throws Failure {
    Routes routes = backend.routes();
    Json first =
        backend.get(
            "%s/%s?regOTT=%s%s"
                .formatted(
                    routes.url("signatureURL"),
                    enrolment.mpinId(),
                    URLEncoder.encode(enrolment.credential(), UTF_8),
                    pushToken.isEmpty() ? "" : "&pmiToken=" + URLEncoder.encode(pushToken, UTF_8)));
    G1 firstShare = first.point("clientSecretShare", enrolment.mpin());
    Json second = backend.get(routes.url("certivoxURL") + "clientSecret?" + first.text("params"));
    return new User.Secret(
        List.of(firstShare, second.point("clientSecret", enrolment.mpin())),
        Pin.readLength(routes.settings()));
  }

  private Enrolment register(String path, User user, Curve curve, Map<String, String> credential)
      throws Failure {
    Routes routes = backend.routes();
    int pinLength = Pin.readLength(routes.settings());
    Map<String, Object> request = new HashMap<>(credential);
    request.putAll(
        Map.of(
            "userId",
            user.id(),
            "deviceName",
            user.deviceName(),
            "mobile",
            1,
            "curve",
            curve.name()));
    Json reply = backend.send("PUT", routes.url("registerURL") + path, request);
    byte[] mpinId = reply.hex("mpinId");
    return new Enrolment(
        backend.project(),
        Lines.of(Json.parse(new String(mpinId, UTF_8), Backend.ANSWER).text("userID")),
        user.deviceName(),
        HexFormat.of().formatHex(mpinId),
        curve,
        pinLength,
        reply.isTrue("active") ? User.State.ACTIVATED : User.State.STARTED_REGISTRATION,
        reply.text("regOTT"),
        null);
  }
}
