package org.pinfold.harness;

import java.io.IOException;
import org.jboss.arquillian.container.spi.event.SetupContainer;
import org.jboss.arquillian.core.api.annotation.Observes;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.pinfold.launcher.WildFly;

/** Points Arquillian to the server that the other tests share. */
public class SharedServerExtension implements LoadableExtension {
  @Override
  public void register(ExtensionBuilder builder) {
    builder.observer(SharedServerExtension.class);
  }

  public void connect(@Observes(precedence = 1) SetupContainer setup) throws IOException {
    SharedServer server = ServerTest.WILDFLY.get();
    setup
        .getContainer()
        .getContainerConfiguration()
        .overrideProperty(
            "jbossHome",
            new WildFly(Installation.CHECKOUT, server.home()).distribution().toString())
        .overrideProperty("managementPort", Integer.toString(server.managementPort()));
  }
}
