package org.pinfold.handoff.push;

import com.interaso.webpush.WebPush;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.outbox.OutboxHandler;
import org.pinfold.platform.outbox.WebhookClient;

/** Delivers to a browser's push service by RFC 8030, encrypted by RFC 8291. */
@ApplicationScoped
public class WebPushHandler implements OutboxHandler {
  static final String KIND = "web push";

  private static final Logger LOG = Logger.getLogger(WebPushHandler.class.getName());

  @Inject PushServices services;
  @Inject PushAddresses addresses;
  @Inject Vapid vapid;
  @Inject WebhookClient webhooks;

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void deliver(Fields message) throws IOException {
    Push push = Push.read(message);
    Subscription subscription = new Subscription(Fields.parse(push.address()));
    URI endpoint = subscription.endpoint();
    // The operator may have struck this service from the list since the browser subscribed.
    if (!services.allow(endpoint)) {
      return;
    }
    WebPush sender = vapid.sender(push.projectId());
    int status =
        webhooks.post(
            endpoint,
            sender.getHeaders(
                endpoint.toString(),
                (int) Handoff.SHORT_ROUND.toSeconds(),
                null,
                WebPush.Urgency.High),
            subscription.encrypt(sender, push.payload().toString()));
    if (status == 404 || status == 410) {
      addresses.drop(push.deviceId(), push.address());
    } else if (status == 429 || status >= 500) {
      throw new IOException(endpoint.getHost() + " answered " + status);
    } else if (status / 100 != 2) {
      LOG.log(
          Level.WARNING,
          "The push service {0} refused a push with {1}",
          new Object[] {endpoint.getHost(), status});
    }
  }
}
