package org.pinfold.container;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pinfold.application.Application;
import org.pinfold.project.Project;
import org.pinfold.signin.ProtocolResponse;
import org.pinfold.signin.SignInProtocol;
import org.pinfold.signin.SignInRequest;
import org.pinfold.signin.logout.Logout;
import org.pinfold.signin.session.SignedIn;

/**
 * A protocol that knows nothing of OAuth. It answers in words, and records the logouts that it
 * hears of.
 */
@ApplicationScoped
public class RecordingProtocol implements SignInProtocol {
  static final String NAME = "recording";

  private final List<Logout> logouts = new CopyOnWriteArrayList<>();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Optional<ProtocolResponse> recheck(
      Project project, Application application, SignInRequest request) {
    return Optional.empty();
  }

  @Override
  public ProtocolResponse succeed(
      Project project, Application application, SignInRequest request, SignedIn signedIn) {
    return new ProtocolResponse.Redirect(
        request.protocolState().getString("relayState")
            + " "
            + signedIn.user().userId()
            + " "
            + signedIn.session().methods());
  }

  @Override
  public ProtocolResponse fail(
      Project project, Application application, SignInRequest request, Failure failure) {
    return new ProtocolResponse.Redirect(failure.name());
  }

  List<Logout> logouts() {
    return logouts;
  }

  void onLogout(@Observes Logout logout) {
    logouts.add(logout);
  }
}
