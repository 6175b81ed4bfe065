package org.pinfold.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Request;
import jakarta.json.Json;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SecrecyIT extends PadTest {
  private static final String PIN = "739146";
  private static final String WRONG_PIN = "739147";

  /** Does what any script of Pinfold's own origin could do with the one stored record. */
  private static final String READ_STORE =
      """
      async () => {
        const result = (request) => new Promise((done) => { request.onsuccess = () => done(request.result) });
        const db = await result(indexedDB.open("pinfold"));
        const [record] = await result(db.transaction("identities").objectStore("identities").getAll());
        const hex = (buffer) => [...new Uint8Array(buffer)].map((b) => b.toString(16).padStart(2, "0")).join("");
        const { key, iv, ciphertext } = record.token;
        const additionalData = new TextEncoder().encode(record.identity.mpinId);
        return {
          token: hex(await crypto.subtle.decrypt({ name: "AES-GCM", iv, additionalData }, key, ciphertext)),
          exported: await crypto.subtle.exportKey("raw", key).then(hex, (error) => error.name),
          atRest: JSON.stringify([record, hex(ciphertext), localStorage, sessionStorage, history.state]),
        };
      }
      """;

  @Test
  void neitherPinNorTokenLeavesTheBrowser() {
    useCustomProject(Map.of("pinLength", 6));
    BrowserContext profile = desktop();
    List<Request> requests = new ArrayList<>();
    profile.onRequest(requests::add);

    PinPadPage pad = tab(profile).open(activationUrl(user)).choosePin(PIN);
    assertSignedIn(pad, user);
    pad.open(signInUrl()).enterPin(WRONG_PIN).shows("Wrong PIN");
    assertSignedIn(pad.enterPin(PIN), user);
    pad.open(project.url + "/account").enterPin(PIN).at("Your account");

    String sent =
        requests.stream()
            .map(request -> request.url() + " " + request.headers() + " " + request.postData())
            .collect(Collectors.joining("\n", "", profile.storageState()));
    assertThat(sent).contains("/registration", "/rps/v2/pass2", "\"V\":\"04");
    assertHoldsNoSecret(sent, readStore(pad).get("token"));
    assertThat(requests)
        .extracting(Request::url)
        .allMatch(
            url ->
                url.startsWith(server().baseUrl() + "/") || url.startsWith(application.url("/")));

    // No other field exists that could carry either in disguise, and no proof is sent twice.
    List<String> bodies =
        requests.stream().map(Request::postData).filter(body -> body != null).toList();
    assertThat(bodies).doesNotHaveDuplicates();
    assertThat(bodies)
        .flatMap(body -> Json.createReader(new StringReader(body)).readObject().keySet())
        .containsOnly(
            "userId",
            "deviceName",
            "activationToken",
            "publicKey",
            "mpin_id",
            "dtas",
            "scope",
            "U",
            "V",
            "WID",
            "authOTT");
  }

  @Test
  void tokenRestsUnderAKeyThatCannotBeExportedInPersistentStorage() {
    useCustomProject(Map.of("pinLength", 6));
    PinPadPage pad = tab(desktop());
    pad.page()
        .addInitScript(
            "StorageManager.prototype.persist = async () => localStorage.askedToPersist = true");
    assertSignedIn(pad.open(activationUrl(user)).choosePin(PIN), user);

    Map<String, String> store = readStore(pad.open(signInUrl()).at("Enter your PIN"));

    assertThat(store).containsEntry("exported", "InvalidAccessError");
    assertThat(store.get("atRest")).contains(user, "askedToPersist");
    assertHoldsNoSecret(store.get("atRest"), store.get("token"));
  }

  private static void assertHoldsNoSecret(String text, String token) {
    assertThat(token).matches("04\\p{XDigit}{192}");
    assertThat(text).doesNotContainIgnoringCase(token.substring(2, 34));
    // Random hex may hold the PIN's digits by chance, but not as a word of their own.
    assertThat(text).doesNotContainPattern("\\b(" + PIN + "|" + WRONG_PIN + ")\\b");
  }

  @SuppressWarnings("unchecked")
  private static Map<String, String> readStore(PinPadPage pad) {
    return (Map<String, String>) pad.page().evaluate(READ_STORE);
  }
}
