package org.pinfold.launcher;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.pinfold.platform.config.StartupFailure;

/** The processes of one run. Closing stops them, the youngest first, and allows no more. */
public final class Children implements AutoCloseable {
  private final Deque<Child> started = new ArrayDeque<>();
  private final BlockingQueue<Child> exited = new LinkedBlockingQueue<>();
  private boolean closed;

  public synchronized Child start(Program program, ProcessBuilder command) throws IOException {
    if (closed) {
      throw new StartupFailure("it is stopping.");
    }
    Process process =
        command.redirectErrorStream(true).redirectOutput(program.log().toFile()).start();
    Child child = new Child(program, process);
    started.push(child);
    program.remember(process);
    return child;
  }

  /** Waits until one of the processes that should keep running does not. */
  Child awaitFirstExit() throws InterruptedException {
    synchronized (this) {
      for (Child child : started) {
        var unused = child.process().onExit().thenRun(() -> exited.add(child));
      }
    }
    return exited.take();
  }

  synchronized boolean isClosed() {
    return closed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    while (!started.isEmpty()) {
      Child child = started.pop();
      try {
        child.program().stop(child.process().toHandle());
        child.process().waitFor();
      } catch (IOException | InterruptedException e) {
        child.process().destroyForcibly();
      }
    }
  }
}
