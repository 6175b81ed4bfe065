package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.pinfold.platform.Settings;
import org.pinfold.platform.StartupFailure;

/** Keeps the data keys in the database, wrapped under the master key, which never goes there. */
@Stateless
public class DataKeys {
  private static final int MIN_MASTER_KEY_LENGTH = 32;

  @PersistenceContext EntityManager em;
  @Inject Settings settings;

  /** The key of that version, made now if this is a new database. */
  public byte[] unwrap(int version) {
    SealingKey master = masterKey();
    String place = "data_key/" + version;
    // Nodes that start together each offer a key, and all read back the one that won.
    em.createNativeQuery("insert into data_key values (:version, :wrapped) on conflict do nothing")
        .setParameter("version", version)
        .setParameter("wrapped", master.seal(Bearer.randomBytes(32), place))
        .executeUpdate();
    byte[] wrapped =
        (byte[])
            em.createNativeQuery("select wrapped from data_key where version = :version")
                .setParameter("version", version)
                .getSingleResult();
    return master
        .open(wrapped, place)
        .orElseThrow(
            () ->
                new StartupFailure(
                    "PINFOLD_MASTER_KEY does not open this database; use the key that it was created with."));
  }

  private SealingKey masterKey() {
    String key = settings.environment().requiredSecret("PINFOLD_MASTER_KEY");
    if (key.length() < MIN_MASTER_KEY_LENGTH) {
      throw new StartupFailure(
          "PINFOLD_MASTER_KEY must be at least 32 random characters; `openssl rand -base64 32` makes one.");
    }
    return new SealingKey(key.getBytes(UTF_8));
  }
}
