package org.pinfold.handoff.push;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import com.nimbusds.jose.util.Base64URL;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.URI;
import java.util.Optional;
import org.pinfold.platform.Rows;
import org.pinfold.platform.Settings;
import org.pinfold.platform.secret.Vault;

/**
 * Identifies a project to push services, by RFC 8292. Subscriptions are bound to its key, so that
 * is made once and takes no part in the rotation of signing keys.
 */
@Stateless
public class Vapid {
  @PersistenceContext EntityManager em;
  @Inject Settings settings;
  @Inject Vault vault;

  /** What a browser subscribes with, in base64url. */
  public String applicationServerKey(String projectId) {
    return Base64URL.encode(keys(projectId).getApplicationServerKey()).toString();
  }

  /** RFC 8292 §2.1: the contact is an https or a mailto URI. */
  public WebPush sender(String projectId) {
    URI base = settings.baseUrl();
    return new WebPush(
        settings.isHttps() ? base.toString() : "mailto:postmaster@" + base.getHost(),
        keys(projectId));
  }

  private VapidKeys keys(String projectId) {
    return stored(projectId)
        .orElseGet(
            () -> {
              VapidKeys made = VapidKeys.generate();
              // Of two nodes that make one at once, both go on with the first.
              em.createNativeQuery(
                      "insert into vapid_key values (:project, :public, :sealed) on conflict do nothing")
                  .setParameter("project", projectId)
                  .setParameter("public", made.getX509PublicKey())
                  .setParameter(
                      "sealed", vault.sealText(made.getPkcs8PrivateKey(), place(projectId)))
                  .executeUpdate();
              return stored(projectId).orElseThrow();
            });
  }

  private Optional<VapidKeys> stored(String projectId) {
    return Rows.first(
            Object[].class,
            em.createNativeQuery(
                    "select public_key, sealed from vapid_key where project_id = :project")
                .setParameter("project", projectId))
        .map(
            row ->
                VapidKeys.create(
                    (String) row[0], vault.openText((byte[]) row[1], place(projectId))));
  }

  private static String place(String projectId) {
    return "vapid_key/" + projectId;
  }
}
