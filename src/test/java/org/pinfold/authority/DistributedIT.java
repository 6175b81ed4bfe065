package org.pinfold.authority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.pinfold.authority.OtherServer.cidOf;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;
import static org.pinfold.fixture.TestProject.admin;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.MainFlow;
import org.pinfold.browser.PinPadPage;
import org.pinfold.client.sdk.Status;
import org.pinfold.fixture.ClassicDevice;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Receiver;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.StolenToken;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.BrowserTest;
import org.pinfold.harness.Health;
import org.pinfold.harness.Launched;
import org.pinfold.harness.LaunchedAuthority;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Server;
import org.pinfold.harness.Slow;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.IdentityKeys;
import org.pinfold.identity.MockIpfs;
import org.pinfold.launcher.Secret;
import org.pinfold.mpin.Curve;

/** One run of {@code ./pinfold up --distributed}. The tests that change it for good come last. */
@OwnServer
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Slow
class DistributedIT extends BrowserTest {
  private static final HexFormat HEX = HexFormat.of();
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String DIGEST = "ab".repeat(32);

  private static MockIpfs ipfs;
  private static Launched pinfold;
  private static LaunchedAuthority first;
  private static LaunchedAuthority second;
  private static TestProject project;

  @BeforeAll
  static void start() throws IOException {
    ipfs = new MockIpfs();
    pinfold =
        Launched.distributed(
            Map.of("PINFOLD_KUBO_URL", ipfs.url(), "PINFOLD_IPFS_GATEWAYS", ipfs.url()));
    first = new LaunchedAuthority(pinfold, 1);
    second = new LaunchedAuthority(pinfold, 2);
    project = TestProject.custom(pinfold);
  }

  @AfterAll
  static void stop() {
    ipfs.close();
    if (pinfold != null) {
      pinfold.close();
    }
  }

  @Test
  @Order(1)
  void deviceGetsItsSharesFromBothAuthoritiesAndTheServerHoldsNoMasterShare() throws IOException {
    TestDevice device = MainFlow.enrolAndSignIn(pinfold);
    TestDevice legacy = enrol(Curve.BN254CX);

    assertThat(device.secretUrls().get(0)).startsWith(device.project.url + "/");
    assertThat(device.secretUrls().get(1)).startsWith(second.baseUrl() + "/");
    legacy.authenticate(WRONG_PIN).refused(401, "UNSUCCESSFUL_AUTHENTICATION");
    assertSignsIn(legacy);
    assertThat(Sql.column(pinfold, "select id from master_share")).isEmpty();
    assertThat(Sql.column(first, "select id from master_share"))
        .isNotEmpty()
        .allMatch(id -> id.contains("/1/"));
    assertThat(Sql.dump(second)).doesNotContain(device.userId).doesNotContain(device.mpinId);
    assertThat(first.home().read(Secret.MASTER_KEY))
        .isNotEqualTo(second.home().read(Secret.MASTER_KEY))
        .isNotEqualTo(pinfold.home().read(Secret.MASTER_KEY));
    assertThat(items(admin(second, "GET", "/servers/" + cidOf(pinfold) + "/client-secrets", null)))
        .extracting(entry -> entry.getString("projectId"))
        .containsExactly(device.project.id, project.id);
  }

  @Test
  @Order(2)
  void authorityHasNoSignInRoutesAndAServerServesNoOther() {
    for (String path :
        List.of(
            "/",
            "/authorize",
            "/.well-known/openid-configuration",
            "/demo",
            "/p/default/oidc/certs",
            "/ipfs/../oidc/certs",
            "/admin/api/projects")) {
      Http.get(first.baseUrl() + path, "Authorization", "Bearer " + first.adminToken())
          .refused(404, "NOT_FOUND");
    }
    Http.post(first.baseUrl() + "/registration", Map.of()).refused(404, "NOT_FOUND");
    Http.get(
            first.baseUrl() + "/admin/api/servers",
            "Authorization",
            "Bearer " + pinfold.adminToken())
        .refused(401, "UNAUTHORIZED");
    assertThat(Health.ready(first)).isEqualTo(Health.UP);
    admin(pinfold, "PUT", "/servers/" + cidOf(first), Map.of()).refused(404, "NOT_FOUND");
    OtherServer.send(pinfold, "a.b").refused(404, "NOT_FOUND");
  }

  @Test
  @Order(3)
  void ticketIsGoodForOneAuthorityAndPurpose() {
    String url = project.enrol().secretUrls().get(1);
    String ticket = url.substring(url.indexOf('=') + 1);

    assertThat(
            Http.post(
                    url.substring(0, url.indexOf('?')),
                    Map.of(),
                    "Authorization",
                    "Bearer " + ticket)
                .ok()
                .text("share"))
        .isEqualTo(Http.get(url).ok().text("dvsClientSecret"));
    for (String wrong :
        List.of(
            first.baseUrl() + "/authority/2/clientSecret?ticket=",
            second.baseUrl() + "/authority/1/clientSecret?ticket=",
            second.baseUrl() + "/authority/2/timePermit?signature=",
            project.url + "/authority/2/clientSecret?ticket=")) {
      Http.get(wrong + ticket).refused(403, "INVALID_TICKET");
    }
    OtherServer.send(second, ticket).refused(403, "INVALID_TICKET");
  }

  @Test
  @Order(4)
  void authorityServesAnotherServerOnlyWhileToldToAndKeepsItApart() {
    TestDevice device = project.enrol();
    OtherServer other = new OtherServer(second);
    String path = "/servers/" + other.document.cid();
    ShareName name = new ShareName(currentSet(), 2, project.id, Curve.BLS381);
    AuthorityRequest secret = new AuthorityRequest.ClientSecret(name, DIGEST);
    String secretUrl = second.baseUrl() + "/authority/2/clientSecret?ticket=";

    OtherServer.send(second, other.request(new AuthorityRequest.Ping()))
        .refused(403, "INVALID_TICKET");
    ipfs.serve(other.document.cid(), other.document);
    admin(second, "PUT", path, Map.of("url", ipfs.url())).ok();
    assertThat(
            Http.get(secretUrl + other.ticket(secret)).refused(403, "INVALID_TICKET").text("info"))
        .contains("no such share");
    assertThat(other.ask(new AuthorityRequest.ServerSecret(name)))
        .isEqualTo(other.ask(new AuthorityRequest.ServerSecret(name)));
    Http.get(secretUrl + other.ticket(secret)).ok();

    Instant earlier = Instant.now().minusSeconds(121);
    Http.get(secretUrl + other.seal(SignedMessage.Kind.TICKET, secret, earlier))
        .refused(408, "EXPIRED_TICKET");
    OtherServer.send(
            second, other.seal(SignedMessage.Kind.REQUEST, new AuthorityRequest.Ping(), earlier))
        .refused(408, "EXPIRED_TICKET");
    OtherServer.send(second, other.request(secret)).refused(403, "FORBIDDEN");
    Http.get(secretUrl + other.request(secret)).refused(403, "INVALID_TICKET");
    String inTheServersName =
        SignedMessage.sign(
            SignedMessage.Kind.TICKET,
            Ticket.issue(secret, Instant.now()).json(),
            cidOf(pinfold),
            other.keys,
            cidOf(second));
    Http.get(secretUrl + inTheServersName).refused(403, "INVALID_TICKET");

    int today = AuthorityRequest.TimePermit.dateOf(Instant.now());
    String permitUrl =
        second.baseUrl() + "/authority/2/timePermit?hash_mpin_id=x&app_id=y&mobile=1&signature=";
    AuthorityRequest permit = new AuthorityRequest.TimePermit(name, DIGEST, today);
    assertThat(Http.get(permitUrl + other.ticket(permit)).ok().text("timePermit"))
        .isEqualTo(HEX.formatHex(other.ask(permit)));
    assertThat(
            Sql.column(
                second, "select id from time_permit where id like ?", other.document.cid() + "%"))
        .hasSize(1);
    Http.get(permitUrl + other.ticket(new AuthorityRequest.TimePermit(name, DIGEST, today + 3)))
        .refused(403, "INVALID_TICKET");

    other.ask(new AuthorityRequest.Retirement(name.set()));
    Http.get(device.secretUrls().get(1)).ok();
    admin(second, "DELETE", path, null).expect(204);
    OtherServer.send(second, other.request(new AuthorityRequest.Ping()))
        .refused(403, "INVALID_TICKET");
  }

  @Test
  @Order(5)
  void setIsRefusedUnlessBothAnswerUnderThePinnedCid() {
    String before = currentSet();
    IdentityDocument absent = IdentityKeys.random().publish("authority-3", Instant.now());
    ipfs.serve(absent.cid(), absent);

    addSet(member(first), member(first)).refused(400, "INVALID_REQUEST");
    addSet(member(first), Map.of("url", "ftp://localhost", "cid", absent.cid().toString()))
        .refused(400, "INVALID_REQUEST");
    addSet(
            member(first),
            Map.of("url", second.baseUrl().toString(), "cid", absent.cid().toString()))
        .refused(503, "AUTHORITY_UNAVAILABLE");
    try (Receiver impostor = new Receiver()) {
      assertThat(
              admin(
                      pinfold,
                      "PATCH",
                      "/authorities/" + cidOf(second),
                      Map.of("url", impostor.url("")))
                  .refused(503, "AUTHORITY_UNAVAILABLE")
                  .text("info"))
          .contains("not signed");
    }

    assertThat(currentSet()).isEqualTo(before);
    assertSignsIn(project.enrol());
  }

  @Test
  @Order(6)
  void documentFromAGatewayIsBelievedOnlyIfCidAndSignatureHold() {
    IdentityDocument genuine = IdentityKeys.random().publish("node-1", Instant.now());
    Cid swapped = IdentityKeys.random().publish("node-2", Instant.now()).cid();
    ipfs.serve(genuine.cid(), genuine);
    ipfs.serve(swapped, genuine);
    Function<Cid, Reply> fetch =
        cid ->
            Http.get(
                pinfold.baseUrl() + "/identity/" + cid,
                "Authorization",
                "Bearer " + pinfold.adminToken());

    Http.get(pinfold.baseUrl() + "/identity/" + genuine.cid()).refused(404, "NOT_FOUND");
    assertThat(fetch.apply(genuine.cid()).ok().text("authenticationReference")).isEqualTo("node-1");
    assertThat(fetch.apply(swapped).expect(404).text("info")).contains("do not match");
    assertThat(fetch.apply(ipfs.serveAltered(genuine)).expect(404).text("info"))
        .contains("signature");
    Http.get(pinfold.baseUrl() + "/ipfs/" + swapped).expect(404);
  }

  @Test
  @Order(7)
  void documentMadeWhileKuboIsAwayIsPinnedWhenItIsBack() {
    await().atMost(PATIENCE).until(() -> ipfs.pinned.contains(cidOf(pinfold).toString()));
    int calls = ipfs.calls.size();
    ipfs.failWith(500, "{\"Message\":\"away\"}");

    String cid =
        Http.post(
                pinfold.baseUrl() + "/identity",
                Map.of("name", "node-1"),
                "Authorization",
                "Bearer " + pinfold.adminToken())
            .ok()
            .text("idDocumentCID");
    await().atMost(PATIENCE).until(() -> ipfs.calls.size() > calls);
    assertThat(ipfs.pinned).doesNotContain(cid);
    ipfs.recover();

    await().atMost(PATIENCE).until(() -> ipfs.pinned.contains(cid));
  }

  @Test
  @Order(8)
  void browserIsToldWhichAuthorityHangsAndEnrolsOnceItIsBackThenRenewsUnnoticed() {
    TestDevice enrolled = project.enrol();
    PinPadPage pad = new PinPadPage(phone().newPage()).open(pinfold.baseUrl() + "/demo");
    pad.press("Sign in with Pinfold").press("Start Verification");
    pad.fill("Email", "first@example.com").press("Verify me");

    second.hangDuring(
        () -> {
          pad.choosePin(PIN).shows(second.baseUrl().toString());
          assertSignsIn(enrolled);
        });
    inspect(pad.page(), "authority-down");
    awaitEnrolment();
    pad.choosePin(PIN).at("You are signed in").press("Log out").at("Try signing in with a PIN");

    String fresh = addSet(member(first), member(second)).expect(201).text("name");
    pad.press("Sign in with Pinfold").enterPin(PIN).at("You are signed in");

    assertThat(devicesOf(fresh)).containsExactly("first@example.com");
  }

  @Test
  @Order(9)
  void classicDevicesEnrolAndSignInOnBothCurvesAndOutliveTheirSet(@TempDir Path directory) {
    List<ClassicApp> apps = new ArrayList<>();
    for (Curve curve : Curve.values()) {
      ClassicApp app = ClassicApp.enrol(project, curve, directory.resolve(curve.name()));
      apps.add(app);
      assertThat(app.signIn(WRONG_PIN)).isEqualTo(Status.Code.INCORRECT_PIN);
      assertThat(app.signIn(PIN)).isEqualTo(Status.Code.OK);
      assertThat(app.urls())
          .anyMatch(url -> url.startsWith(second.baseUrl() + "/authority/2/clientSecret?"))
          .anyMatch(url -> url.startsWith(second.baseUrl() + "/authority/2/timePermit?"))
          .noneMatch(url -> url.startsWith(first.baseUrl() + "/"));
    }
    assertThat(Sql.column(first, "select id from time_permit")).hasSize(2);

    // Swapped, so that clientSettings name another second authority than these devices have.
    addSet(member(second), member(first)).expect(201);

    apps.add(ClassicApp.enrol(project, Curve.BLS381, directory.resolve("new")));
    assertThat(apps).allSatisfy(app -> assertThat(app.signIn(PIN)).isEqualTo(Status.Code.OK));
  }

  @Test
  @Order(10)
  void oneDevicesVerdictSaysNothingAboutAnothersToken() {
    for (Curve curve : Curve.values()) {
      StolenToken stolen = new StolenToken(ClassicDevice.enrol(project, curve));
      TestDevice own = enrol(curve);

      stolen.guessByPass2(own, PIN).refused(401, "UNSUCCESSFUL_AUTHENTICATION");
      stolen.guessBySignature(own, PIN).refused(401, "INVALID_SIGNATURE");
      assertSignsIn(own);
    }
  }

  @Test
  @Order(11)
  void devicesMoveFromBuiltInToRemoteAuthoritiesAndTheOldSetIsRetired(@TempDir Path directory) {
    String builtIn =
        admin(pinfold, "POST", "/authority-sets", Map.of("builtIn", true)).expect(201).text("name");
    TestDevice old = enrol(Curve.BN254CX);
    TestDevice idle = project.enrol();
    ClassicApp classic = ClassicApp.enrol(project, Curve.BN254CX, directory.resolve("users"));
    assertThat(old.secretUrls()).allMatch(url -> url.startsWith(project.url));
    retire(builtIn, true).refused(409, "CONFLICT");

    String remote = addSet(member(first), member(second)).expect(201).text("name");
    assertThat(devicesOf(builtIn)).containsExactly(old.userId, idle.userId, classic.userId());
    assertThat(classic.signIn(PIN)).isEqualTo(Status.Code.OK);
    old.authenticate(WRONG_PIN).refused(401, "UNSUCCESSFUL_AUTHENTICATION");
    JsonObject renewal = old.authenticate(PIN).ok().json().getJsonObject("dvsRegister");
    assertThat(renewal.getString("curve")).isEqualTo("BN254CX");
    TestDevice renewed =
        TestDevice.enrol(project, old.userId, renewal.getString("token"), Curve.BN254CX, PIN);
    assertSignsIn(renewed);

    assertThat(renewed.registration.text("dtas")).isEqualTo(remote);
    assertThat(devicesOf(builtIn)).containsExactly(idle.userId, classic.userId());
    assertThat(retire(builtIn, false).refused(409, "CONFLICT").context("devices")).isEqualTo("2");
    assertThat(retire(builtIn, true).ok().text("state")).isEqualTo("retired");
    idle.authenticate(PIN).refused(410, "REVOKED_MPINID");
    assertThat(classic.signIn(PIN)).isEqualTo(Status.Code.REVOKED);
    assertSignsIn(renewed);
    assertThat(Sql.column(pinfold, "select id from master_share")).isEmpty();
    assertThat(Sql.column(pinfold, "select set_name from server_secret"))
        .contains(remote)
        .doesNotContain(builtIn);
  }

  @Test
  @Order(12)
  void authorityThatLostItsShareIsNoticedAndANewSetReplacesIt() {
    String damaged = currentSet();
    project.enrol();
    String ofSet = "%/" + damaged + "/%";
    assertThat(Sql.update(first, "delete from master_share where id like ?", ofSet)).isPositive();
    String userId = TestProject.newAddress();
    String token = project.activationToken(userId);

    assertThat(
            TestDevice.register(project, userId, token)
                .refused(503, "AUTHORITY_UNAVAILABLE")
                .text("info"))
        .contains("no longer holds");
    addSet(member(first), member(second)).expect(201);
    retire(damaged, true).ok();

    assertSignsIn(TestDevice.enrol(project, userId, token));
    for (Server authority : List.of(first, second)) {
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  Sql.column(authority, "select id from master_share where id like ?", ofSet)
                      .isEmpty());
    }
  }

  @Test
  @Order(13)
  void authorityThatFailsAfterRegistrationCostsNoToken() {
    for (LaunchedAuthority failing : List.of(first, second)) {
      String userId = TestProject.newAddress();
      String token = project.activationToken(userId);
      JsonArray shares =
          TestDevice.register(project, userId, token).ok().json().getJsonArray("secretUrls");
      ClassicDevice classic =
          new ClassicDevice(project, userId, project.activationToken(userId), Curve.BLS381);

      failing.hangDuring(
          () -> {
            Http.get(shares.getString(0)).expect(failing == first ? 503 : 200);
            if (failing == first) {
              // MIRACL's Android SDK asks for both shares at once.
              Http.get(shares.getString(1)).ok();
            }
            classic.firstSecretShare(classic.regOtt).refused(503, "AUTHORITY_UNAVAILABLE");
          });
      project.age("registration", "expires_at", Duration.ofMinutes(11));
      awaitEnrolment();

      TestDevice device = TestDevice.enrol(project, userId, token);
      TestDevice.register(project, userId, token).refused(400, "INVALID_ACTIVATION_TOKEN");
      assertSignsIn(device);
      classic.choosePin().pass1(PIN).finish().ok();
    }
  }

  @Test
  @Order(14)
  void signInsOutliveAnAuthorityAndARestartWhileEnrolmentWaitsWithItsToken() {
    TestDevice unrenewed = project.enrol();
    String set = addSet(member(first), member(second)).expect(201).text("name");
    TestDevice device = project.enrol();
    String userId = TestProject.newAddress();
    String token = project.activationToken(userId);
    String cid = cidOf(second).toString();

    second.kill();
    Reply refusal =
        TestDevice.register(project, userId, token).refused(503, "AUTHORITY_UNAVAILABLE");
    assertThat(refusal.text("info")).contains(second.baseUrl().toString());
    assertThat(refusal.context("cid")).isEqualTo(cid);
    TestDevice.register(project, userId, "wrong").refused(400, "INVALID_ACTIVATION_TOKEN");
    assertSignsIn(unrenewed);

    pinfold.restartWith();
    MainFlow.signIn(device);
    assertSignsIn(unrenewed);
    TestDevice.register(project, userId, token).refused(503, "AUTHORITY_UNAVAILABLE");

    pinfold.restartWith("--distributed");
    TestDevice late = TestDevice.enrol(project, userId, token);
    assertSignsIn(late);
    assertThat(late.registration.text("dtas")).isEqualTo(set);
    assertThat(unrenewed.authenticate(PIN).ok().json()).containsKey("dvsRegister");
  }

  /** An authority that has hung is left alone for a few seconds. */
  private static void awaitEnrolment() {
    String userId = TestProject.newAddress();
    String token = project.activationToken(userId);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .until(() -> TestDevice.register(project, userId, token).status() == 200);
  }

  private static TestDevice enrol(Curve curve) {
    String userId = TestProject.newAddress();
    return TestDevice.enrol(project, userId, project.activationToken(userId), curve, PIN);
  }

  private static void assertSignsIn(TestDevice device) {
    assertThat(device.authenticate(PIN).ok().json())
        .containsKey("jwt")
        .doesNotContainKey("dvsRegister");
  }

  private static Map<String, String> member(Server authority) {
    return Map.of("url", authority.baseUrl().toString(), "cid", cidOf(authority).toString());
  }

  private static Reply addSet(Map<String, String> one, Map<String, String> two) {
    return admin(pinfold, "POST", "/authority-sets", Map.of("first", one, "second", two));
  }

  private static Reply retire(String set, boolean revokeDevices) {
    return admin(
        pinfold,
        "POST",
        "/authority-sets/" + set + "/retirement",
        Map.of("revokeDevices", revokeDevices));
  }

  private static String currentSet() {
    return items(admin(pinfold, "GET", "/authority-sets", null)).get(0).getString("name");
  }

  private static List<String> devicesOf(String set) {
    return items(admin(pinfold, "GET", "/authority-sets/" + set + "/devices", null)).stream()
        .map(device -> device.getString("userId"))
        .toList();
  }

  private static List<JsonObject> items(Reply list) {
    return list.ok().json().getJsonArray("items").getValuesAs(JsonObject.class);
  }
}
