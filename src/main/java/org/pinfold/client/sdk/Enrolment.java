package org.pinfold.client.sdk;

import java.net.URI;
import java.net.URISyntaxException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.MPin;

/**
 * What the storage holds about one user.
 *
 * @param credential in hex: the regOTT until there is a token, then that; empty once blocked
 * @param logout how to end the last browser session that this user opened
 */
record Enrolment(
    URI project,
    String userId,
    String deviceName,
    String mpinId,
    Curve curve,
    int pinLength,
    User.State state,
    String credential,
    @Nullable Logout logout) {

  /** A path under the project's URL, and the fields to post there. */
  record Logout(String path, Map<?, ?> data) {
    /** From an answer or the storage, which name the fields alike. */
    static @Nullable Logout read(Json json) {
      return json.optionalText("logoutURL")
          .filter(path -> path.startsWith("/"))
          .flatMap(
              path ->
                  json.optionalObject("logoutData").map(data -> new Logout(path, data.fields())))
          .orElse(null);
    }

    @Override
    public String toString() {
      return "Logout[hidden]";
    }
  }

  static Enrolment read(Json json) throws Failure {
    User.State state = json.choice("state", User.State.class);
    Curve curve = json.choice("curve", Curve.class);
    String credential =
        switch (state) {
          case INVALID -> throw json.wrong("state");
          case STARTED_REGISTRATION, ACTIVATED -> json.text("regOTT");
          // A damaged token would look like a wrong PIN, and use up the attempts.
          case REGISTERED -> json.point("token", curve.pureJava()).hex();
          case BLOCKED -> "";
        };
    try {
      return new Enrolment(
          new URI(json.text("project")),
          Lines.of(json.text("userId")),
          json.optionalText("deviceName").orElse(""),
          HexFormat.of().formatHex(json.hex("mpinId")),
          curve,
          Pin.readLength(json),
          state,
          credential,
          Logout.read(json));
    } catch (URISyntaxException e) {
      throw json.wrong("project");
    }
  }

  Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("project", project.toString());
    json.put("userId", userId);
    json.put("deviceName", deviceName);
    json.put("mpinId", mpinId);
    json.put("curve", curve.name());
    json.put("pinLength", pinLength);
    json.put("state", state.name());
    if (state != User.State.BLOCKED) {
      json.put(state == User.State.REGISTERED ? "token" : "regOTT", credential);
    }
    if (logout != null) {
      json.put("logoutURL", logout.path());
      json.put("logoutData", logout.data());
    }
    return json;
  }

  /** Close to the server's canonical form, which is enough to notice a user who is here already. */
  static String fold(String userId) {
    return Normalizer.normalize(userId, Normalizer.Form.NFKC)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\u2018\u2019]", "'")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  MPin mpin() {
    return curve.pureJava();
  }

  byte[] mpinIdBytes() {
    return HexFormat.of().parseHex(mpinId);
  }

  G1 identity() {
    return mpin().identityPoint(mpinIdBytes(), null);
  }

  G1 token() {
    return G1.trusted(HexFormat.of().parseHex(credential));
  }

  Enrolment activated(int digits) {
    return new Enrolment(
        project, userId, deviceName, mpinId, curve, digits, User.State.ACTIVATED, credential, null);
  }

  Enrolment registered(G1 token, int digits) {
    return new Enrolment(
        project,
        userId,
        deviceName,
        mpinId,
        curve,
        digits,
        User.State.REGISTERED,
        token.hex(),
        null);
  }

  Enrolment blocked() {
    return new Enrolment(
        project, userId, deviceName, mpinId, curve, pinLength, User.State.BLOCKED, "", logout);
  }

  Enrolment withLogout(@Nullable Logout next) {
    return new Enrolment(
        project, userId, deviceName, mpinId, curve, pinLength, state, credential, next);
  }

  @Override
  public String toString() {
    return "Enrolment[" + userId + ", " + state + "]";
  }
}
