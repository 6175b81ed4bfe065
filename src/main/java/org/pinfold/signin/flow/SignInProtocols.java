package org.pinfold.signin.flow;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Map;
import org.pinfold.signin.SignInProtocol;
import org.pinfold.signin.SignInRequest;

/** The protocols that this server speaks, by name. */
@ApplicationScoped
public class SignInProtocols {
  @Inject Instance<SignInProtocol> beans;

  private Map<String, SignInProtocol> byName;

  @PostConstruct
  void index() {
    byName = beans.stream().collect(toMap(SignInProtocol::name, protocol -> protocol));
  }

  SignInProtocol of(SignInRequest request) {
    return requireNonNull(byName.get(request.protocol()), request.protocol());
  }
}
