package org.pinfold.signin.flow;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.UUID;
import org.pinfold.application.Application;
import org.pinfold.application.Applications;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.Handoffs;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.signin.LegacyRequestReader;
import org.pinfold.signin.SignInRequest;

/** Opens, finds and closes flows. Each is bound by a secret to the browser that opened it. */
@JoinsTransaction
public class SignInFlows {
  /** Also fetches the device that completed the handoff, which spares its session a statement. */
  private static final String HANDOFF =
      "select h, d from Handoff h left join Device d on d.id = h.deviceId left join fetch d.owner where h.id = :id";

  @PersistenceContext EntityManager em;
  @Inject Handoffs handoffs;
  @Inject Applications applications;
  @Inject LegacyRequestReader legacyRequests;
  @Inject ProjectUrls urls;
  @Inject Vault vault;

  public LockedFlow open(
      Project project,
      BrowserState browser,
      Application application,
      SignInRequest request,
      boolean carriedOver) {
    UUID id = UUID.randomUUID();
    String url = url(project, id);
    Handoff handoff = handoffs.open(id, project, application, url + "/enrol");
    SignInFlow flow =
        new SignInFlow(
            id, project, request, carriedOver, browser.newSecretFor(id, application.id()), vault);
    em.persist(flow);
    return new LockedFlow(flow, handoff, request, application, url);
  }

  /**
   * The handoff's lock comes first and guards the flow too, so that a result is collected once. One
   * statement for both would lock them in an order of Hibernate's choosing, and deadlock with the
   * deletion of a handoff, which cascades to its flow.
   */
  public Optional<LockedFlow> lock(Project project, UUID id) {
    return Rows.first(
            Locks.forUpdateOf(em.createQuery(HANDOFF, Object[].class).setParameter("id", id), "h"))
        .map(held -> em.find(SignInFlow.class, id))
        .filter(flow -> flow.isIn(project))
        .flatMap(flow -> handoffs.find(id).map(handoff -> locked(project, flow, handoff)));
  }

  /** Takes no lock, for a request that does not decide the flow's outcome. */
  public SignInFlow requireOpenIn(Project project, BrowserState browser, UUID id) {
    SignInFlow flow = em.find(SignInFlow.class, id);
    if (flow == null || !flow.isIn(project) || !flow.isOpenIn(browser)) {
      throw notOpen();
    }
    return flow;
  }

  /** The application that this browser opened that flow for, even if the flow is gone. */
  public Optional<Application> applicationOf(Project project, BrowserState browser, UUID id) {
    return browser.secretsOf(id).stream()
        .findFirst()
        .flatMap(held -> applications.find(project, held.applicationId()));
  }

  /**
   * Call it as soon as the flow is worth something: whoever planted its cookie in this browser
   * knows only the old secret.
   */
  public void changeSecret(Project project, BrowserState browser, SignInFlow flow) {
    flow.bindTo(browser.newSecretFor(flow.id(), requestOf(project, flow).applicationId()));
  }

  /** Goes back to authentication, in a new round. */
  public void restart(LockedFlow locked, SignInRequest request) {
    locked.flow().replaceRequest(request, vault);
    locked.flow().awaitAuthentication();
    handoffs.renew(locked.handoff());
  }

  public void finish(BrowserState browser, LockedFlow locked) {
    locked.flow().finish();
    handoffs.close(locked.handoff());
    browser.finish(locked.flow().id());
  }

  static Refusal notOpen() {
    return new Refusal(
        ErrorCode.NOT_FOUND,
        "This sign-in has expired, or was started in another browser. Start it again.");
  }

  private LockedFlow locked(Project project, SignInFlow flow, Handoff handoff) {
    SignInRequest request = requestOf(project, flow);
    Application application =
        applications
            .find(project, request.applicationId())
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.INVALID_REQUEST,
                        "The application that sent you here has been removed. Tell its administrator."));
    return new LockedFlow(flow, handoff, request, application, url(project, flow.id()));
  }

  private SignInRequest requestOf(Project project, SignInFlow flow) {
    String stored = flow.storedRequest(vault);
    return stored.startsWith("{")
        ? SignInRequest.fromJson(Fields.parse(stored))
        : legacyRequests.read(project, stored);
  }

  private String url(Project project, UUID id) {
    return urls.of(project) + "/signin/" + id;
  }
}
