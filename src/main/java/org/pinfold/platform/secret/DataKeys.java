package org.pinfold.platform.secret;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.Locks;

/** Keeps the data keys in the database, wrapped under the master key, which never goes there. */
@JoinsTransaction
class DataKeys {
  private static final String LOCK = "data keys";

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  /** Lets one transaction at a time add a key or a node. */
  void lock() {
    Locks.exclusive(em, LOCK);
  }

  /** Empty if none of the master keys opens them. */
  Optional<Keyring> unwrap(MasterKeys masters) {
    return secrets(masters).map(Keyring::new);
  }

  void createIfNone(MasterKeys masters) {
    if (wrapped().isEmpty()) {
      add(Keyring.DIGEST_VERSION, masters.newest());
      add(Keyring.DIGEST_VERSION + 1, masters.newest());
    }
  }

  boolean areWrappedUnder(SealingKey master) {
    return wrapped().entrySet().stream()
        .allMatch(key -> master.open(key.getValue(), sealContext(key.getKey())).isPresent());
  }

  /** Wraps every key under the newest master key, and adds one that no other ever wrapped. */
  void rotate(MasterKeys masters) {
    NavigableMap<Integer, byte[]> secrets =
        secrets(masters)
            .orElseThrow(
                () ->
                    new Refusal(
                        ErrorCode.CONFLICT,
                        "PINFOLD_MASTER_KEY no longer holds the present key. Keep it on the first line, and the new one on the second."));
    if (secrets.lastKey() == Keyring.LAST_VERSION) {
      throw new Refusal(ErrorCode.CONFLICT, "This database has used up its key versions.");
    }
    secrets.forEach(
        (version, secret) ->
            em.createQuery("update DataKey k set k.wrapped = :wrapped where k.version = :version")
                .setParameter("version", version)
                .setParameter("wrapped", masters.newest().seal(secret, sealContext(version)))
                .executeUpdate());
    add(secrets.lastKey() + 1, masters.newest());
  }

  /** Deletes the sealing keys before that version, if it has been in use for so long. */
  void retireBefore(int version, Duration inUseFor) {
    em.createQuery(
            """
            delete from DataKey k where k.version > 0 and k.version < (
              select kept.version from DataKey kept where kept.version = :version and kept.createdAt < :since)""")
        .setParameter("version", version)
        .setParameter("since", clock.instant().minus(inUseFor))
        .executeUpdate();
  }

  private Optional<NavigableMap<Integer, byte[]>> secrets(MasterKeys masters) {
    Map<Integer, byte[]> wrapped = wrapped();
    NavigableMap<Integer, byte[]> secrets = new TreeMap<>();
    wrapped.forEach(
        (version, key) ->
            masters
                .open(key, sealContext(version))
                .ifPresent(secret -> secrets.put(version, secret)));
    return !secrets.isEmpty() && secrets.size() == wrapped.size()
        ? Optional.of(secrets)
        : Optional.empty();
  }

  private Map<Integer, byte[]> wrapped() {
    // Without a flush, since this may run in the middle of any feature's work.
    return em
        .createQuery("select k.version, k.wrapped from DataKey k", Object[].class)
        .setFlushMode(FlushModeType.COMMIT)
        .getResultList()
        .stream()
        .collect(Collectors.toMap(row -> (Integer) row[0], row -> (byte[]) row[1]));
  }

  private void add(int version, SealingKey master) {
    em.persist(
        new DataKey(
            version, master.seal(Bearer.randomBytes(32), sealContext(version)), clock.instant()));
    em.flush();
  }

  private static String sealContext(int version) {
    return "data_key/" + version;
  }
}
