package org.pinfold.harness;

import java.util.function.Supplier;

/** Something costly that starts when a test first asks for it, and stops after the last test. */
final class SharedResource<T extends AutoCloseable> {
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
        SharedResources.STARTED.push(running);
      } catch (RuntimeException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
    return running;
  }
}
