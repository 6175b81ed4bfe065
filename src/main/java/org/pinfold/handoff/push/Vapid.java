package org.pinfold.handoff.push;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import com.nimbusds.jose.util.Base64URL;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.URI;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.secret.Vault;

/**
 * Identifies a project to push services, by RFC 8292. Subscriptions are bound to its key, so that
 * is made once and takes no part in the rotation of signing keys.
 */
@Stateless
public class Vapid {
  @PersistenceContext EntityManager em;
  @Inject ServerSettings settings;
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
    VapidKey key = em.find(VapidKey.class, projectId);
    if (key == null) {
      // Of two nodes that need the first key at once, the second waits here and then finds it.
      Locks.exclusive(em, "vapid_key/" + projectId);
      key = em.find(VapidKey.class, projectId);
    }
    if (key == null) {
      key = new VapidKey(projectId, vault);
      em.persist(key);
    }
    return key.open(vault);
  }
}
