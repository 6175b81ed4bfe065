package org.pinfold.client.sdk;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.MPin;
import org.pinfold.mpin.Prover;
import org.pinfold.mpin.Scalar;
import org.pinfold.mpin.Sha256;

/** The requests of authentication. */
final class Authenticator {
  /** What a proof is for, as fields of pass 2. */
  record Target(String wid, @Nullable Integer matchNumber, boolean wantsOtp) {
    private static final String NO_BROWSER = "0";
    static final Target RESULT_DATA = new Target(NO_BROWSER, null, false);
    static final Target OTP = new Target(NO_BROWSER, null, true);

    boolean isBrowser() {
      return !wid.equals(NO_BROWSER);
    }

    Map<String, Object> fields() {
      return matchNumber == null
          ? Map.of("WID", wid, "OTP", wantsOtp)
          : Map.of("WID", wid, "OTP", wantsOtp, "matchNumber", matchNumber);
    }
  }

  /** The answers to pass 2 and to the request for the verdict. */
  record Success(Json pass2, Json verdict) {}

  private final Backend backend;
  private final Clock clock;

  Authenticator(Backend backend, Clock clock) {
    this.backend = backend;
    this.clock = clock;
  }

  Permit fetchPermit(Enrolment enrolment) throws Failure {
    Routes routes = backend.routes();
    MPin mpin = enrolment.mpin();
    Json first = backend.get(routes.url("timePermitsURL") + "/" + enrolment.mpinId());
    int date = (int) first.number("date", 1, Integer.MAX_VALUE);
    G1 sum =
        mpin.add(
            first.point("timePermit", mpin),
            secondShare(routes, first, date).point("timePermit", mpin));
    return new Permit(date, sum, routes, clock.instant());
  }

  /** The storage comes first, since only it has the share of an authority that was superseded. */
  private Json secondShare(Routes routes, Json first, int date) throws Failure {
    String app = routes.settings().text("appID");
    String storageId = first.text("storageId");
    Optional<String> stored =
        backend
            .lookUp(routes.url("timePermitsStorageURL") + "/" + app + "/" + date + "/" + storageId)
            .map(String::strip)
            .filter(text -> text.matches("\\p{XDigit}+"));
    return stored.isPresent()
        ? Json.parse("{\"timePermit\": \"" + stored.get() + "\"}", Backend.ANSWER)
        : backend.get(
            "%stimePermit?hash_mpin_id=%s&app_id=%s&mobile=1&signature=%s"
                .formatted(routes.url("certivoxURL"), storageId, app, first.text("signature")));
  }

  Success prove(Enrolment enrolment, Permit permit, int pin, Target target) throws Failure {
    MPin mpin = enrolment.mpin();
    Prover prover = new Prover(mpin);
    G1 identity = enrolment.identity();
    Prover.Commitment commitment =
        prover.commit(
            mpin.add(
                identity, mpin.permitPoint(Sha256.of(enrolment.mpinIdBytes()), permit.date())));
    String server = permit.routes().url("mpinAuthServerURL");
    String verdictUrl =
        permit.routes().url(target.isBrowser() ? "mobileAuthenticateURL" : "authenticateURL");

    Json pass1 =
        backend.send(
            "POST",
            server + "/pass1",
            Map.of("pass", 1, "mpin_id", enrolment.mpinId(), "UT", commitment.point().hex()));
    byte[] y = pass1.hex("y");
    if (y.length != identity.bytes().length / 2) {
      throw pass1.wrong("y");
    }
    G1 answer =
        prover.answer(
            commitment, Scalar.trusted(y), identity, enrolment.token(), pin, permit.point());
    Map<String, Object> request = new HashMap<>(target.fields());
    request.putAll(Map.of("pass", 2, "mpin_id", enrolment.mpinId(), "V", answer.hex()));
    Json pass2 = backend.send("POST", server + "/pass2", request);
    return new Success(
        pass2, backend.send("POST", verdictUrl, Map.of("mpinResponse", pass2.fields())));
  }

  SessionDetails lookAt(String wid) throws Failure {
    Json details =
        backend.send(
            "POST", backend.routes().url("codeStatusURL"), Map.of("status", "wid", "wid", wid));
    return new SessionDetails(
        Lines.of(details.text("appName")),
        Lines.of(details.optionalText("browser").orElse("")),
        Lines.of(details.optionalText("address").orElse("")),
        details.isTrue("needsMatchNumber"),
        details.isTrue("foreignOrigin") ? Lines.of(details.text("origin")) : "",
        details.isTrue("otherNetwork"));
  }

  void logOut(Enrolment.Logout logout) throws Failure {
    backend.send("POST", backend.project() + logout.path(), logout.data());
  }
}
