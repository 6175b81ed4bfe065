package org.pinfold.handoff.push;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.Optional;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Ask;
import org.pinfold.handoff.Handoff;
import org.pinfold.handoff.HandoffRules;
import org.pinfold.handoff.Handoffs;
import org.pinfold.handoff.Pickups;
import org.pinfold.platform.Fields;
import org.pinfold.platform.outbox.Outbox;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/** Sends a handoff to all of a user's phones. */
@Stateless
public class Pushes {
  @Inject PushAddresses addresses;
  @Inject Handoffs handoffs;
  @Inject Pickups pickups;
  @Inject PushLimits limits;
  @Inject HandoffRules rules;
  @Inject Outbox outbox;

  @Inject Vault vault;

  /** Pushes the round that has just begun. It does not say whether the user has a phone. */
  public void send(Project project, Handoff handoff, UserId userId) {
    post(project, handoff, userId, countAndFind(project, handoff.ask(), userId));
  }

  /**
   * Opens a handoff and pushes it. An unknown user, a revoked one and one without a phone all get
   * nothing, which is a value and not a refusal so that asking stays counted.
   */
  public Optional<Pickups.Opened> open(Project project, Ask ask, UserId userId) {
    project.phone().requireAnonymousHandoffs();
    List<PushAddress> phones = countAndFind(project, ask, userId);
    if (phones.isEmpty()) {
      return Optional.empty();
    }
    Pickups.Opened opened = pickups.open(project, ask, userId);
    post(project, opened.handoff(), userId, phones);
    return Optional.of(opened);
  }

  private List<PushAddress> countAndFind(Project project, Ask ask, UserId userId) {
    rules.requireOtherDevices(project, ask);
    limits.require(project, userId);
    return addresses.reachable(project, userId);
  }

  private void post(Project project, Handoff handoff, UserId userId, List<PushAddress> phones) {
    handoff.pushTo(userId);
    JsonObject payload =
        Fields.JSON
            .createObjectBuilder()
            .add("userID", userId.text())
            .add("projectID", project.id())
            .add("qrURL", handoffs.qrUrl(project, handoff))
            .add("appName", handoff.ask().application())
            .build();
    for (PushAddress phone : phones) {
      outbox.post(
          phone.channel() == PushAddress.Channel.WEB_PUSH
              ? WebPushCourier.KIND
              : WebhookCourier.KIND,
          new Push(project.id(), phone.deviceId(), phone.address(vault), payload).message(),
          Handoff.SHORT_ROUND);
    }
  }
}
