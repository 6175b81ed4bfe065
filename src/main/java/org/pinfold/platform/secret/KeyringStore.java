package org.pinfold.platform.secret;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.platform.config.StartupFailure;

/** The transactions by which {@link NodeKeys} reads the data keys, and reports what it holds. */
@Stateless
public class KeyringStore {
  @Inject DataKeys dataKeys;
  @Inject NodeKeyReports reports;

  /**
   * Under the lock, so that nodes that start together agree, and no rotation overlooks this one.
   */
  public Keyring unlock(MasterKeys masters) {
    dataKeys.lock();
    dataKeys.createIfNone(masters);
    Keyring keyring =
        dataKeys
            .unwrap(masters)
            .orElseThrow(
                () ->
                    new StartupFailure(
                        "PINFOLD_MASTER_KEY does not open this database; use the key that it was created with, or last rotated to."));
    reports.report(masters, keyring);
    return keyring;
  }

  /** Empty if none of the master keys opens the data keys. */
  public Optional<Keyring> read(MasterKeys masters) {
    return dataKeys.unwrap(masters);
  }

  public void report(MasterKeys masters, Keyring keyring) {
    reports.report(masters, keyring);
  }
}
