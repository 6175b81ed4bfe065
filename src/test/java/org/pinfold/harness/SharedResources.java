package org.pinfold.harness;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Stops every {@link SharedResource} after the last test. */
public class SharedResources implements LauncherSessionListener {
  static final Deque<AutoCloseable> STARTED = new ConcurrentLinkedDeque<>();

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    while (!STARTED.isEmpty()) {
      Installation.unchecked(
          () -> {
            STARTED.pop().close();
            return null;
          });
    }
  }
}
