package org.pinfold.oidc.authorize;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.UUID;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.Handoffs;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.Locks;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;

/** Opens, finds and closes flows. Each is bound by a cookie to the browser that opened it. */
@JoinsTransaction
public class SignInFlows {
  /** Brings along the device that completed the handoff, which spares its session a statement. */
  private static final String HANDOFF =
      "select h, d from Handoff h left join Device d on d.id = h.deviceId left join fetch d.owner where h.id = :id";

  @PersistenceContext EntityManager em;
  @Inject Handoffs handoffs;
  @Inject Clients clients;
  @Inject FlowCookies cookies;
  @Inject ProjectUrls urls;
  @Inject Vault vault;

  public Waiting open(AuthorizationRequest request, SignInFlow.Origin origin) {
    UUID id = UUID.randomUUID();
    String url = url(request.project(), id);
    Bearer cookie = cookies.issue(id, request.client());
    Handoff handoff = handoffs.open(id, request.project(), request.client(), url + "/enrol");
    SignInFlow flow = new SignInFlow(id, request, origin, cookie, vault);
    em.persist(flow);
    cookies.dropOldest(id);
    return new Waiting(flow, handoff, request, url);
  }

  /**
   * The handoff's lock comes first and guards the flow too, so that a result is collected once. One
   * statement for both would lock them in an order of Hibernate's choosing, and deadlock with the
   * deletion of a handoff, which cascades to its flow.
   */
  public Optional<Waiting> lock(Project project, UUID id) {
    return Rows.first(
            Locks.holdRows(em.createQuery(HANDOFF, Object[].class).setParameter("id", id), "h"))
        .map(held -> em.find(SignInFlow.class, id))
        .filter(flow -> flow.isIn(project))
        .flatMap(
            flow ->
                handoffs
                    .find(id)
                    .map(
                        handoff ->
                            new Waiting(
                                flow,
                                handoff,
                                AuthorizationRequest.read(project, flow.parameters(vault), clients),
                                url(project, id))));
  }

  /** The client that this browser's cookie for that flow names. */
  public Optional<Client> lastClient(Project project, UUID id) {
    return cookies.clientIdOf(id).flatMap(clientId -> clients.find(project, clientId));
  }

  /**
   * Gives the flow's cookie a new secret, as soon as the flow is worth something: whoever planted
   * the cookie in this browser knows only the old one.
   */
  public void changeSecret(Project project, UUID id) {
    SignInFlow flow = em.find(SignInFlow.class, id);
    flow.bindTo(
        cookies.issue(id, AuthorizationRequest.clientOf(project, flow.parameters(vault), clients)));
  }

  /** A flow that was opened by a POST from another site could not see the browser's cookies. */
  public void dropOldestCookies(UUID except) {
    cookies.dropOldest(except);
  }

  public boolean isOpenHere(Waiting waiting) {
    return isOpenHere(waiting.flow());
  }

  /** The same without the lock, for a request that changes nothing in the flow. */
  public boolean isOpenHere(Project project, UUID id) {
    SignInFlow flow = em.find(SignInFlow.class, id);
    return flow != null && flow.isIn(project) && isOpenHere(flow);
  }

  private boolean isOpenHere(SignInFlow flow) {
    return !flow.isFinished() && flow.isHeldBy(cookies.of(flow.id()));
  }

  public void finish(Waiting waiting) {
    waiting.flow().finish();
    handoffs.close(waiting.handoff());
    cookies.clear(waiting.flow().id());
  }

  private String url(Project project, UUID id) {
    return urls.of(project) + "/signin/" + id;
  }
}
