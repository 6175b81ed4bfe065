package org.pinfold.platform.lifecycle;

import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;

/** Starts the server, or stops the deployment at once if a setting or the master key is wrong. */
@Singleton
@Startup
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Boot {
  /** Fired once, outside any transaction. Observers check their settings and set up their data. */
  public record Starting() {}

  @Inject Event<Starting> starting;

  @PostConstruct
  @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
  void start() {
    starting.fire(new Starting());
  }
}
