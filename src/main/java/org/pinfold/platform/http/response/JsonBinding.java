package org.pinfold.platform.http.response;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;

/** One binding for all answers. RESTEasy would make one for each, and study its classes anew. */
@Provider
@ApplicationScoped
public class JsonBinding implements ContextResolver<Jsonb> {
  private final Jsonb binding = JsonbBuilder.create();

  @Override
  public Jsonb getContext(Class<?> type) {
    return binding;
  }

  @PreDestroy
  void close() {
    try {
      binding.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
