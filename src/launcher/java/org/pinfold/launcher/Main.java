package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.pinfold.platform.StartupFailure;

/** The entry point of {@code ./pinfold up}. Its one argument is the checkout. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Children children = new Children();
    Runtime.getRuntime().addShutdownHook(new Thread(children::close));
    String complaint;
    try {
      Checkout checkout = new Checkout(Path.of(arguments[0]));
      new Up(checkout, UpSettings.from(System.getenv(), checkout), children).start();
      complaint = children.awaitFirstExit().lastWords();
    } catch (StartupFailure failure) {
      complaint = failure.getMessage();
    } catch (IOException e) {
      complaint = StartupFailure.PREFIX + "a file or program cannot be used (" + e + ").";
    }
    // Ctrl-C reaches the children too, and may end one before this process hears of it.
    Thread.sleep(200);
    if (!children.isClosed()) {
      System.err.println(complaint);
      System.exit(1);
    }
  }
}
