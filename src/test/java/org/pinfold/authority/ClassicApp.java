package org.pinfold.authority;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.pinfold.client.http.JdkTransport;
import org.pinfold.client.http.Transport;
import org.pinfold.client.sdk.FileStorage;
import org.pinfold.client.sdk.PinfoldSdk;
import org.pinfold.client.sdk.Status;
import org.pinfold.client.sdk.User;
import org.pinfold.fixture.TestProject;
import org.pinfold.mpin.Curve;

/** An app on the Java SDK with one enrolled user, which notes each URL that it calls. */
record ClassicApp(TestProject project, String userId, Curve curve, Path file, List<String> urls) {
  private static final Transport HTTP = new JdkTransport(Duration.ofSeconds(60));

  static ClassicApp enrol(TestProject project, Curve curve, Path file) {
    ClassicApp app =
        new ClassicApp(project, TestProject.newAddress(), curve, file, new ArrayList<>());
    PinfoldSdk sdk = app.open();
    User user = sdk.makeNewUser(app.userId());
    assertThat(
            List.of(
                sdk.startRegistration(user, project.activationToken(app.userId())),
                sdk.confirmRegistration(user),
                sdk.finishRegistration(user, TestProject.PIN.toCharArray())))
        .allMatch(Status::isOk);
    return app;
  }

  /** Starts the app afresh, so that it has neither settings nor a permit from before. */
  Status.Code signIn(String pin) {
    PinfoldSdk sdk = open();
    User user = sdk.listUsers().value().get(0);
    Status permit = sdk.startAuthentication(user);
    return permit.isOk()
        ? sdk.finishAuthentication(user, pin.toCharArray()).status().code()
        : permit.code();
  }

  private PinfoldSdk open() {
    Transport noting =
        request -> {
          urls.add(request.url().toString());
          return HTTP.send(request);
        };
    return new PinfoldSdk(URI.create(project.url), new FileStorage(file), noting, curve);
  }
}
