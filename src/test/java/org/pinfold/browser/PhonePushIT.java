package org.pinfold.browser;

import static org.awaitility.Awaitility.await;
import static org.pinfold.fixture.TestProject.PIN;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.nimbusds.jose.JOSEException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.PushEndpoint;
import org.pinfold.platform.input.Fields;

/**
 * Chromium's own push service is out of reach, so the test is that service: it hands the page its
 * subscription, and the service worker what the server sends there.
 */
class PhonePushIT extends PhoneTest {
  private static final String MATCH = "Number shown in the browser";
  private static final String NOTIFICATIONS =
      "(await (await navigator.serviceWorker.ready).getNotifications())";

  private final PushEndpoint endpoint = new PushEndpoint();

  PhonePushIT() throws JOSEException {}

  @AfterEach
  void stopEndpoint() {
    endpoint.close();
  }

  private PinPadPage subscribedPhone() {
    PinPadPage phone = authenticator(Map.of());
    phone.page().context().grantPermissions(List.of("notifications"));
    phone
        .page()
        .evaluate(
            "given => { PushManager.prototype.subscribe = async () => given }",
            endpoint.subscription());
    inspect(openIdentity(phone).shows("Turn on notifications"), "app-identity");
    return phone.press("Turn on notifications").enterPin(PIN).shows("Notifications are on");
  }

  private PinPadPage openIdentity(PinPadPage phone) {
    phone.page().locator("button.pick").first().click();
    return phone.at("Your identity");
  }

  private PinPadPage push(PinPadPage computer) {
    return computer
        .press("Get a notification")
        .fill("Email", user)
        .press("Send notification")
        .at("Check your phone");
  }

  private String nextPush() throws IOException {
    return endpoint.decrypt(endpoint.service.next()).toString();
  }

  /** Delivers a push to the service worker, and returns the link in the notification it shows. */
  private String notificationFor(Page phone, String push) {
    CDPSession chromium = phone.context().newCDPSession(phone);
    AtomicReference<String> registration = new AtomicReference<>();
    chromium.on(
        "ServiceWorker.workerRegistrationUpdated",
        event ->
            event
                .getAsJsonArray("registrations")
                .forEach(
                    one ->
                        registration.set(
                            one.getAsJsonObject().get("registrationId").getAsString())));
    chromium.send("ServiceWorker.enable");
    phone.waitForCondition(() -> registration.get() != null);
    JsonObject message = new JsonObject();
    message.addProperty("origin", server().baseUrl().toString());
    message.addProperty("registrationId", registration.get());
    message.addProperty("data", push);
    chromium.send("ServiceWorker.deliverPushMessage", message);
    await()
        .pollInSameThread()
        .until(
            () -> phone.evaluate("async () => " + NOTIFICATIONS + "[0]?.title"),
            "Sign in to Test application?"::equals);
    return (String) phone.evaluate("async () => " + NOTIFICATIONS + "[0].data");
  }

  @Test
  void notificationAndMatchingNumberSignTheComputerIn() throws IOException {
    PinPadPage phone = subscribedPhone();
    PinPadPage computer = push(computer());
    inspect(computer, "phone-match");

    phone.open(notificationFor(phone.page(), nextPush())).at(REVIEW);
    inspect(phone.press("Continue").shows("Enter the two digits"), "app-match");
    phone.fill(MATCH, code(computer)).press("Continue").enterPin(PIN);

    assertSignedIn(computer, user);
  }

  @Test
  void wrongNumberSignsNobodyIn() throws IOException {
    PinPadPage phone = subscribedPhone();
    PinPadPage computer = push(computer());

    phone.open(Fields.parse(nextPush()).text("qrURL")).fill(MATCH, "01").press("Continue");

    inspect(phone.enterPin(PIN).at("The number didn’t match"), "app-mismatch");
    computer.at("Declined on the phone");
  }

  @Test
  void notificationsAreTurnedOffAgain() {
    PinPadPage phone = subscribedPhone();

    openIdentity(phone).press("Turn off notifications").shows("Notifications are off");

    project.post("/pushauth", Map.of("prerollId", user)).refused(400, "NO_PUSH_TOKEN");
  }

  @Test
  void addressThatIsNoneIsExplained() {
    useCustomProject(Map.of());

    inspect(
        computer()
            .press("Get a notification")
            .fill("Email", "nobody")
            .press("Send notification")
            .shows("must be an address"),
        "phone-ask-push");
  }
}
