package org.pinfold.platform.database;

import jakarta.transaction.TransactionManager;
import jakarta.transaction.UserTransaction;
import org.hibernate.engine.jndi.JndiException;
import org.hibernate.engine.transaction.jta.platform.internal.AbstractJtaPlatform;

/** Leads the bundled Hibernate to the transactions of WildFly or of Payara. */
public final class ServerJtaPlatform extends AbstractJtaPlatform {
  private static final long serialVersionUID = 1;

  @Override
  protected TransactionManager locateTransactionManager() {
    try {
      return (TransactionManager) jndiService().locate("java:jboss/TransactionManager");
    } catch (JndiException notWildFly) {
      return (TransactionManager) jndiService().locate("java:appserver/TransactionManager");
    }
  }

  @Override
  protected UserTransaction locateUserTransaction() {
    return (UserTransaction) jndiService().locate("java:comp/UserTransaction");
  }
}
