package org.pinfold.application.backend;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Who issued a credential. An API token passes on its own issuers, so the chain is whole even after
 * a token in its middle has been deleted.
 *
 * @param chain the direct issuer last, each as {@code admin-token}, {@code administrator:NAME},
 *     {@code token:ID} or {@code client:ID}; empty where people act for themselves
 */
public record IssuedBy(List<String> chain) {
  public static final IssuedBy NOBODY = new IssuedBy(List.of());
  public static final IssuedBy ADMIN_TOKEN = NOBODY.then("admin-token");

  static final String TOKEN = "token:";
  static final String CLIENT = "client:";

  public static IssuedBy administrator(String userId) {
    return NOBODY.then("administrator:" + userId);
  }

  public IssuedBy thenClient(String id) {
    return then(CLIENT + id);
  }

  public static IssuedBy stored(String[] chain) {
    return new IssuedBy(List.of(chain));
  }

  public String[] toStore() {
    return chain.toArray(String[]::new);
  }

  public Optional<String> direct() {
    return chain.isEmpty() ? Optional.empty() : Optional.of(chain.get(chain.size() - 1));
  }

  IssuedBy then(String issuer) {
    return new IssuedBy(Stream.concat(chain.stream(), Stream.of(issuer)).toList());
  }
}
