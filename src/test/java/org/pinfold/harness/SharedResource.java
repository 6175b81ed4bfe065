package org.pinfold.harness;

import java.util.function.Supplier;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Something costly that starts when a test first asks for it, and stops after the last test. */
final class SharedResource<T extends AutoCloseable> implements BeforeAllCallback, AutoCloseable {
  private final Supplier<T> start;
  private T running;
  private RuntimeException failure;

  SharedResource(Supplier<T> start) {
    this.start = start;
  }

  synchronized T get() {
    if (running == null && failure == null) {
      try {
        running = start.get();
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
    return running;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(this, key -> this);
  }

  @Override
  public synchronized void close() throws Exception {
    if (running != null) {
      running.close();
    }
  }
}
