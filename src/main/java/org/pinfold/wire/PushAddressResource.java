package org.pinfold.wire;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.pinfold.authentication.DeviceTokens;
import org.pinfold.authentication.Purpose;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.handoff.push.PushAddresses;
import org.pinfold.handoff.push.Subscription;
import org.pinfold.handoff.push.Vapid;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.keys.SigningKeys;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.CurrentProject;
import org.pinfold.project.Project;

/** Lets the authenticator turn notifications on and off, and a webhook check what it is sent. */
@Path("push")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PushAddressResource {
  public record Key(String applicationServerKey) {}

  public record State(boolean subscribed) {}

  @Inject CurrentProject current;
  @Inject DeviceTokens tokens;
  @Inject PushAddresses addresses;
  @Inject Vapid vapid;
  @Inject SigningKeys keys;

  @GET
  @Path("key")
  public Key key() {
    return new Key(vapid.applicationServerKey(current.get().id()));
  }

  @POST
  @Path("state")
  public State state(Fields body) {
    return new State(addresses.takesWebPush(current.get(), new MpinId(body.hex("mpinId"))));
  }

  @POST
  @Path("subscribe")
  public JsonObject subscribe(Fields body) {
    Project project = current.get();
    project.phone().requireCrossDevice();
    addresses.subscribe(
        project,
        tokens.holder(project, new Bearer(body.text("jwt")), Purpose.PUSH),
        new Subscription(body.object("subscription")));
    return JsonValue.EMPTY_JSON_OBJECT;
  }

  @POST
  @Path("unsubscribe")
  public JsonObject unsubscribe(Fields body) {
    addresses.unsubscribe(current.get(), new MpinId(body.hex("mpinId")));
    return JsonValue.EMPTY_JSON_OBJECT;
  }

  @GET
  @Path("jwks")
  public String webhookKeys() {
    return keys.published(current.get(), List.of(KeyPurpose.PUSH_WEBHOOK)).toString();
  }
}
