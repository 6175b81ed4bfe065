package org.pinfold.platform.secret;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.config.StartupFailure;

/** This node's keys, kept in step with the master key's file and with the database. */
@ApplicationScoped
public class NodeKeys {
  private static final Logger LOG = Logger.getLogger(NodeKeys.class.getName());

  @Inject ServerSettings settings;
  @Inject KeyringStore store;

  private final AtomicReference<Keyring> keyring = new AtomicReference<>();
  private volatile MasterKeys masters;
  private volatile String lastProblem = "";

  @PostConstruct
  void readMasterKeys() {
    masters = MasterKeys.read(settings.environment());
  }

  void unlock() {
    keyring.set(store.unlock(masters));
  }

  /**
   * A mistake in the file must not stop a running node, which goes on with the keys that it has.
   */
  void refresh() {
    String problem = "";
    try {
      masters = MasterKeys.read(settings.environment());
      if (!reload()) {
        problem = "PINFOLD_MASTER_KEY does not open this database.";
      }
    } catch (StartupFailure failure) {
      problem = String.valueOf(failure.getMessage()).replace(StartupFailure.PREFIX, "");
    }
    if (!problem.isEmpty() && !problem.equals(lastProblem)) {
      LOG.log(Level.SEVERE, "This node could not start again: {0}", problem);
    }
    lastProblem = problem;
    store.report(masters, keyring());
  }

  /** Reads the data keys again, and tells whether the master keys open them. */
  boolean reload() {
    Optional<Keyring> read = store.read(masters);
    // A slow reader must not bring back what it saw before a rotation.
    read.ifPresent(
        fresh ->
            keyring.updateAndGet(
                held -> held != null && held.version() > fresh.version() ? held : fresh));
    return read.isPresent();
  }

  Keyring keyring() {
    return requireNonNull(keyring.get(), "The keys are not unlocked yet");
  }

  MasterKeys masters() {
    return masters;
  }
}
