package org.pinfold.client.sdk;

import static org.pinfold.client.sdk.User.State.ACTIVATED;
import static org.pinfold.client.sdk.User.State.REGISTERED;
import static org.pinfold.client.sdk.User.State.STARTED_REGISTRATION;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.client.http.JdkTransport;
import org.pinfold.client.http.Transport;
import org.pinfold.client.sdk.Authenticator.Target;
import org.pinfold.client.sdk.Status.Code;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.Prover;

/**
 * Enrols users on this device and authenticates them, in one project. Calls block, take turns, and
 * tell every expected outcome by a {@link Status}. PINs are neither kept nor cleared.
 */
public final class PinfoldSdk {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);

  private interface Call<T> {
    T run() throws Failure;
  }

  private interface Step {
    void run() throws Failure;
  }

  private final URI project;
  private final Curve curve;
  private final Storage storage;
  private final Clock clock;
  private final UserStore store;
  private final Registrar registrar;
  private final Authenticator authenticator;

  /** Keeps its users in {@link FileStorage#defaultFile()}. */
  public PinfoldSdk(URI projectUrl) {
    this(projectUrl, new FileStorage(FileStorage.defaultFile()));
  }

  public PinfoldSdk(URI projectUrl, Storage storage) {
    this(projectUrl, storage, new JdkTransport(TIMEOUT));
  }

  public PinfoldSdk(URI projectUrl, Storage storage, Transport transport) {
    this(projectUrl, storage, transport, Curve.BLS381);
  }

  /**
   * Sends no request and reads nothing yet.
   *
   * @param curve for new enrolments; each user stays on the curve that they enrolled on
   * @throws IllegalArgumentException unless the URL is https, or http on loopback
   */
  public PinfoldSdk(URI projectUrl, Storage storage, Transport transport, Curve curve) {
    this(projectUrl, storage, transport, curve, Clock.systemUTC());
  }

  PinfoldSdk(URI projectUrl, Storage storage, Transport transport, Curve curve, Clock clock) {
    this.project = Backend.canonical(projectUrl);
    this.curve = curve;
    this.storage = storage;
    this.clock = clock;
    this.store = new UserStore(storage);
    Backend backend = new Backend(project, transport);
    this.registrar = new Registrar(backend);
    this.authenticator = new Authenticator(backend, clock);
  }

  /** The URLs of the projects that have users in that storage. */
  public static Result<List<URI>> listProjects(Storage storage) {
    return result(
        () -> new UserStore(storage).all().stream().map(Enrolment::project).distinct().toList());
  }

  public URI projectUrl() {
    return project;
  }

  public User makeNewUser(String userId) {
    return makeNewUser(userId, "");
  }

  /** An {@code INVALID} user. The device's name appears in mail and on the account page. */
  public User makeNewUser(String userId, String deviceName) {
    return new User(userId, deviceName);
  }

  /** This project's users on this device, oldest first. */
  public synchronized Result<List<User>> listUsers() {
    return result(this::users);
  }

  /** Has a link mailed to an {@code INVALID} user, who becomes {@code STARTED_REGISTRATION}. */
  public Status startRegistration(User user) {
    return startRegistration(user, "");
  }

  /**
   * With an activation code from the application's back end, the user becomes {@code ACTIVATED}.
   */
  public Status startRegistration(User user, String activationCode) {
    return step(
        () -> {
          if (users().stream().anyMatch(other -> other.isNamed(user.id()))) {
            throw new Failure(
                Code.FLOW_ERROR,
                user.id() + " is on this device already. Delete that user to enrol again.");
          }
          store.requireWritable();
          Enrolment started = registrar.start(user, curve, activationCode.strip());
          user.forget();
          save(user, started);
        });
  }

  /** Has the link mailed again. */
  public Status restartRegistration(User user) {
    return step(
        () -> {
          Enrolment waiting = require(user, STARTED_REGISTRATION);
          Enrolment restarted = registrar.restart(user, waiting);
          store.replace(waiting.mpinId(), List.of(restarted));
          user.follow(restarted);
        });
  }

  /**
   * Fetches the secret of a user who has been verified. Ask again on {@code IDENTITY_NOT_VERIFIED}.
   */
  public Status confirmRegistration(User user) {
    return confirmRegistration(user, "");
  }

  /** The same, leaving a token by which the project's push webhook can reach this device. */
  public Status confirmRegistration(User user, String pushToken) {
    return step(
        () -> {
          Enrolment enrolment = require(user, STARTED_REGISTRATION, ACTIVATED);
          User.Secret secret = registrar.fetchSecret(enrolment, pushToken);
          save(user, enrolment.activated(secret.pinLength()));
          user.secret = secret;
        });
  }

  /** Takes the PIN out of the secret and stores the rest. The user becomes {@code REGISTERED}. */
  public Status finishRegistration(User user, char[] pin) {
    return step(
        () -> {
          Enrolment enrolment = require(user, STARTED_REGISTRATION, ACTIVATED);
          User.Secret secret = user.secret;
          if (secret == null) {
            throw new Failure(Code.FLOW_ERROR, "confirmRegistration must succeed first.");
          }
          G1 token =
              new Prover(enrolment.mpin())
                  .token(
                      enrolment.identity(),
                      secret.shares(),
                      null,
                      Pin.value(pin, secret.pinLength()));
          save(user, enrolment.registered(token, secret.pinLength()));
          user.secret = null;
        });
  }

  /** Forgets the user and their token. The server lists the device until someone revokes it. */
  public Status deleteUser(User user) {
    return step(
        () -> {
          store.replace(require(user, User.State.values()).mpinId(), List.of());
          user.forget();
        });
  }

  /** Fetches the time permits, after which any of the three finishing calls may follow. */
  public Status startAuthentication(User user) {
    return step(
        () -> {
          Enrolment enrolment = require(user, REGISTERED);
          user.permit = null;
          user.permit = authenticator.fetchPermit(enrolment);
        });
  }

  /** Tests the check digit, with no request. Spaces and hyphens make no difference. */
  public Status checkAccessNumber(String accessNumber) {
    return result(() -> AccessCode.number(accessNumber)).status();
  }

  /** Says who is waiting behind an access number or ID, and tells that browser that it was seen. */
  public Result<SessionDetails> getSessionDetails(String accessNumber) {
    return result(() -> authenticator.lookAt(AccessCode.numberOrId(accessNumber)));
  }

  public Result<AuthenticationData> finishAuthentication(User user, char[] pin) {
    return call(
        () -> {
          Json verdict = prove(user, started(user), pin, Target.RESULT_DATA).verdict();
          return new AuthenticationData(Lines.of(verdict.text("userId")), verdict.text("jwt"));
        });
  }

  /** The result's status is about the PIN, and the password's about whether one was issued. */
  public Result<Otp> finishAuthenticationOtp(User user, char[] pin) {
    return call(
        () -> {
          Authenticator.Success success = prove(user, started(user), pin, Target.OTP);
          Optional<String> otp = success.pass2().optionalText("OTP");
          Json times = success.verdict();
          return otp.isEmpty()
              ? Otp.NOT_ISSUED
              : new Otp(
                  Status.OK,
                  Lines.of(otp.get()),
                  times.number("expireTime", 0, Long.MAX_VALUE) / 1000,
                  times.number("ttlSeconds", 0, Long.MAX_VALUE),
                  times.number("nowTime", 0, Long.MAX_VALUE) / 1000);
        });
  }

  /** Signs in the browser that shows the number. An access ID or a QR code's URL does as well. */
  public Status finishAuthenticationAn(User user, char[] pin, String accessNumber) {
    return approve(user, pin, accessNumber, null);
  }

  /**
   * The same after a push, with the two digits that the person read in the browser. Wrong ones end
   * that sign-in, and cost no attempt.
   */
  public Status finishAuthenticationAn(User user, char[] pin, String accessId, int matchNumber) {
    return approve(user, pin, accessId, matchNumber);
  }

  private Status approve(
      User user, char[] pin, String accessNumber, @Nullable Integer matchNumber) {
    return step(
        () -> {
          Enrolment enrolment = started(user);
          Target target = new Target(AccessCode.numberOrId(accessNumber), matchNumber, false);
          // No browser should be signed in that this device could not then sign out.
          store.requireWritable();
          Json verdict = prove(user, enrolment, pin, target).verdict();
          save(user, enrolment.withLogout(Enrolment.Logout.read(verdict)));
        });
  }

  /**
   * Whether this user's last {@link #finishAuthenticationAn} opened a session that they can end.
   */
  public boolean canLogout(User user) {
    return call(() -> logoutOf(require(user, User.State.values()))).isOk();
  }

  /** Ends that session, and says whether it did. */
  public boolean logout(User user) {
    return tryLogout(user).isOk();
  }

  /**
   * As {@link #logout}, but says why not. After a network error it can be tried again, but not
   * after the server has disowned the token, as it does some hours after a change of master key.
   */
  public Status tryLogout(User user) {
    return step(
        () -> {
          Enrolment enrolment = require(user, User.State.values());
          try {
            authenticator.logOut(logoutOf(enrolment));
          } catch (Failure failure) {
            if (failure.status().code() != Code.IDENTITY_NOT_AUTHORIZED) {
              throw failure;
            }
            save(user, enrolment.withLogout(null));
            throw new Failure(
                Code.IDENTITY_NOT_AUTHORIZED,
                "This device can no longer end that session. Sign out in the browser.");
          }
          save(user, enrolment.withLogout(null));
        });
  }

  private static Enrolment.Logout logoutOf(Enrolment enrolment) throws Failure {
    Enrolment.Logout logout = enrolment.logout();
    if (logout == null) {
      throw new Failure(
          Code.FLOW_ERROR,
          "This device has no browser session of " + enrolment.userId() + " to end.");
    }
    return logout;
  }

  private Enrolment started(User user) throws Failure {
    Enrolment enrolment = require(user, REGISTERED);
    if (user.permit == null) {
      throw new Failure(Code.FLOW_ERROR, "startAuthentication must succeed first.");
    }
    return enrolment;
  }

  private Authenticator.Success prove(User user, Enrolment enrolment, char[] pin, Target target)
      throws Failure {
    int value = Pin.value(pin, enrolment.pinLength());
    Permit permit = user.permit;
    if (permit == null || permit.isStale(clock.instant())) {
      permit = authenticator.fetchPermit(enrolment);
      user.permit = permit;
    }
    try {
      return authenticator.prove(enrolment, permit, value, target);
    } catch (Failure failure) {
      if (failure.blocksDevice()) {
        save(user, enrolment.blocked());
      }
      throw failure;
    }
  }

  private List<User> users() throws Failure {
    return store.all().stream()
        .filter(stored -> stored.project().equals(project))
        .map(User::of)
        .toList();
  }

  /** Goes by the storage, which another process may have changed since the user was read. */
  private Enrolment require(User user, User.State... allowed) throws Failure {
    String mpinId = user.mpinId;
    Enrolment enrolment = mpinId == null ? null : store.find(mpinId).orElse(null);
    if (enrolment == null) {
      user.forget();
      throw new Failure(Code.FLOW_ERROR, user.id() + " is not enrolled on this device.");
    }
    if (!enrolment.project().equals(project)) {
      throw new Failure(
          Code.FLOW_ERROR, user.id() + " belongs to the project at " + enrolment.project() + ".");
    }
    user.follow(enrolment);
    if (!List.of(allowed).contains(enrolment.state())) {
      throw new Failure(
          Code.FLOW_ERROR,
          "%s is %s, and this needs %s.".formatted(user.id(), enrolment.state(), allowed[0]));
    }
    return enrolment;
  }

  private void save(User user, Enrolment enrolment) throws Failure {
    store.replace(enrolment.mpinId(), List.of(enrolment));
    user.follow(enrolment);
  }

  private Status step(Step step) {
    return call(() -> {
          step.run();
          return Status.OK;
        })
        .status();
  }

  /**
   * Holds the lock over requests too: the server keeps one challenge for a device, so two proofs at
   * once would count as wrong PINs.
   */
  private synchronized <T> Result<T> call(Call<T> call) {
    try (Closeable unused = storage.lock()) {
      return result(call);
    } catch (IOException e) {
      return Result.failed(store.failure(e).status());
    }
  }

  private static <T> Result<T> result(Call<T> call) {
    try {
      return Result.of(call.run());
    } catch (Failure failure) {
      return Result.failed(failure.status());
    }
  }
}
