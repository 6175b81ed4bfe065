package org.pinfold.identity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.Sql;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;
import org.pinfold.identity.proto.IDDocument;

class IdentityIT extends ServerTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void documentReadsAlikeAsJsonAsProtobufAndAsTheFileThatItsCidNames() throws Exception {
    String cid = create(server().adminToken(), "  Zürich   node ").ok().text("idDocumentCID");

    JsonObject json = Http.get(url("/identity/" + cid)).ok().json();
    IDDocument read =
        IDDocument.parseFrom(bytes("/identity/" + cid, "application/x-protobuf").body());
    byte[] file = bytes("/ipfs/" + cid, "*/*").body();

    assertThat(IpfsTools.run("hash", HexFormat.of().formatHex(file))).containsExactly(cid);
    assertThat(IDDocument.parseFrom(file)).isEqualTo(read.toBuilder().clearIDDocumentCID().build());
    assertThat(json.getString("idDocumentCID")).isEqualTo(read.getIDDocumentCID()).isEqualTo(cid);
    assertThat(json.getString("authenticationReference")).isEqualTo("Zürich node");
    assertThat(json.getString("beneficiaryECPublicKey"))
        .isEqualTo(read.getBeneficiaryECPublicKey())
        .hasSize(130);
    assertThat(json.getString("sikePublicKey")).isEqualTo(read.getSikePublicKey()).hasSize(2368);
    assertThat(json.getString("blsPublicKey")).isEqualTo(read.getBlsPublicKey()).hasSize(96);
    assertThat(json.getString("kemAlgorithm")).isEqualTo("ML-KEM-768");
    assertThat(json.getJsonNumber("timestamp").longValue())
        .isEqualTo(read.getTimestamp())
        .isPositive();
    assertThat(json).hasSize(8);
    Http.get(url("/identity/" + cid), "Accept", "image/png").refused(406, "NOT_ACCEPTABLE");
  }

  @Test
  void heliaRetrievesTheDocumentAndReadsItsArchiveInBothCidVersions() throws Exception {
    String cid = create(server().adminToken(), "node-1").ok().text("idDocumentCID");
    String file = HexFormat.of().formatHex(bytes("/ipfs/" + cid, "*/*").body());

    assertThat(IpfsTools.run("retrieve", server().baseUrl().toString(), cid))
        .containsExactly(file, file, file, file, "bafkqaaa");
  }

  @Test
  void gatewayAnswersWithTheHeadersOfItsSpecification() throws Exception {
    String cid = Http.get(url("/identity/node")).ok().text("idDocumentCID");
    String path = "/ipfs/" + cid;

    Reply raw = Http.get(url(path), "Accept", "application/vnd.ipld.raw").ok();
    Reply car =
        Http.get(url(path + "?format=car&dag-scope=block"), "Accept", "application/vnd.ipld.raw")
            .ok();

    assertThat(Cid.ofBlock(bytes(path + "?format=raw", "*/*").body())).hasToString(cid);
    assertThat(raw.header("Content-Type")).isEqualTo("application/vnd.ipld.raw");
    assertThat(raw.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"" + cid + ".bin\"");
    assertThat(raw.header("Content-Location")).isEqualTo(url(path + "?format=raw"));
    assertThat(raw.header("Cache-Control")).contains("immutable");
    assertThat(car.header("Content-Type"))
        .startsWith("application/vnd.ipld.car")
        .contains("version=1");
    assertThat(car.header("Content-Location")).contains("format=car", "dag-scope=block");
    assertThat(car.header("ETag")).isEqualTo("\"" + cid + ".car.block\"");
    Http.get(url(path + "?format=raw"), "If-None-Match", raw.header("ETag")).expect(304);
    assertThat(Http.send("HEAD", url(path + "?format=raw"), null).ok().body()).isEmpty();
    assertThat(Http.get(url("/ipfs/bafkqaaa?format=raw")).ok().body()).isEmpty();
    byte[] probe = bytes("/ipfs/bafkqaaa?format=car", "*/*").body();
    assertThat(probe).as("a header of the stated length, and no block").hasSize(1 + probe[0]);
  }

  @Test
  void unknownOrMalformedRequestsAreRefused() {
    String known = "/ipfs/" + Http.get(url("/identity/node")).ok().text("idDocumentCID");
    Cid unknown = new IpfsFile(new byte[1]).cid();

    for (String route : List.of("/ipfs/", "/identity/")) {
      Http.get(url(route + unknown)).refused(404, "NOT_FOUND");
      Http.get(url(route + "Qm0")).refused(400, "INVALID_REQUEST");
    }
    Http.get(url("/ipfs/" + unknown), "Cache-Control", "only-if-cached").expect(412);
    Http.get(url(known + "?format=zip")).refused(400, "INVALID_REQUEST");
    Http.get(url(known + "?format=dag-cbor")).refused(406, "NOT_ACCEPTABLE");
    Http.get(url(known + "?format=car&entity-bytes=-100000:*")).ok();
    Http.get(url(known + "?format=car&entity-bytes=100000:*")).refused(400, "INVALID_REQUEST");
    Http.get(url(known + "?format=car&dag-scope=%22")).refused(400, "INVALID_REQUEST");
    Http.get(url(known), "Accept", "application/vnd.ipld.car;version=2").expect(406);
    create(server().adminToken(), " ").refused(400, "INVALID_REQUEST");
    create(server().adminToken(), "x".repeat(101)).refused(400, "INVALID_REQUEST");
    list(server().adminToken(), "?limit=201").refused(400, "INVALID_REQUEST");
  }

  @Test
  void accessTokenWorksOnlyWhileItsClientIsAllowedAndItIsLive() {
    TestProject project = TestProject.custom(server());
    TestDevice device = project.enrol();
    TestClient allowed =
        project.newClient(Map.of("canCreateIdentities", true, "refreshTokens", true));
    Reply tokens = allowed.signIn(device);
    String token = tokens.text("access_token");

    String cid = create(token, "kept to itself").ok().text("idDocumentCID");

    assertThat(Http.get(url("/identity/" + cid)).text("authenticationReference"))
        .isEqualTo(allowed.idToken(tokens).get("sub"));
    assertThat(Sql.dump(server()))
        .doesNotContain("kept to itself")
        .doesNotContain(HexFormat.of().formatHex("BlsSecretKey".getBytes(UTF_8)));
    create(project.client.signIn(device).text("access_token"), "x").refused(403, "FORBIDDEN");
    create(tokens.text("id_token"), "x").refused(401, "UNAUTHORIZED");
    Http.post(url("/identity"), Map.of("name", "x")).refused(401, "UNAUTHORIZED");
    Http.get(url("/identity")).refused(401, "UNAUTHORIZED");
    allowed.call("/oidc/revoke", "token", token).ok();
    create(token, "x").refused(401, "UNAUTHORIZED");
  }

  @Test
  void deletedUsersDocumentsGoWithThem() {
    TestProject project = TestProject.custom(server());
    TestClient client = project.newClient(Map.of("canCreateIdentities", true));
    TestDevice leaving = project.enrol();
    String gone =
        create(client.signIn(leaving).text("access_token"), "a").ok().text("idDocumentCID");
    String kept =
        create(client.signIn(project.enrol()).text("access_token"), "b").ok().text("idDocumentCID");

    project.adminUser("DELETE", leaving.userId, "").expect(204);

    Http.get(url("/ipfs/" + gone)).refused(404, "NOT_FOUND");
    Http.get(url("/ipfs/" + kept)).ok();
  }

  @Test
  void holderPagesThroughTheirOwnIdentitiesAndTheAdministratorThroughAll() {
    TestProject project = TestProject.custom(server());
    String token =
        project
            .newClient(Map.of("canCreateIdentities", true))
            .signIn(project.enrol())
            .text("access_token");
    List<String> own =
        Stream.of("a", "b", "c")
            .map(name -> create(token, name).ok().text("idDocumentCID"))
            .toList();
    String other = create(server().adminToken(), "d").ok().text("idDocumentCID");

    Reply first = list(token, "?limit=2").ok();
    String rest = "?limit=2&after=" + first.text("next");

    assertThat(cids(first)).isEqualTo(own.subList(0, 2));
    assertThat(cids(list(token, rest))).containsExactly(own.get(2));
    assertThat(list(token, rest).json()).doesNotContainKey("next");
    assertThat(cids(list(server().adminToken(), rest))).containsExactly(own.get(2), other);
  }

  private static List<String> cids(Reply page) {
    return page.ok()
        .json()
        .getJsonArray("items")
        .getValuesAs((JsonObject item) -> item.getString("idDocumentCID"));
  }

  private static Reply create(String token, String name) {
    return Http.post(url("/identity"), Map.of("name", name), "Authorization", "Bearer " + token);
  }

  private static Reply list(String token, String query) {
    return Http.get(url("/identity" + query), "Authorization", "Bearer " + token);
  }

  private static HttpResponse<byte[]> bytes(String path, String accept) throws Exception {
    HttpResponse<byte[]> response =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(url(path))).header("Accept", accept).build(),
            HttpResponse.BodyHandlers.ofByteArray());
    assertThat(response.statusCode()).isEqualTo(200);
    return response;
  }

  private static String url(String path) {
    return server().baseUrl() + path;
  }
}
