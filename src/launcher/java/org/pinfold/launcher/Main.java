package org.pinfold.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.pinfold.platform.config.StartupFailure;

/**
 * The entry point of {@code ./pinfold up}. Its arguments are the checkout, and whether to start
 * remote authorities.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    Children children = new Children();
    Runtime.getRuntime().addShutdownHook(new Thread(children::close));
    // Apart from the others, because the server goes on without them.
    Children authorities = new Children();
    Runtime.getRuntime().addShutdownHook(new Thread(authorities::close));
    String problem;
    try {
      Checkout checkout = new Checkout(Path.of(arguments[0]));
      UpSettings settings = UpSettings.from(System.getenv(), checkout);
      new Up(checkout, settings, children, new LocalAuthorities(checkout, settings, authorities))
          .start(Boolean.parseBoolean(arguments[1]));
      problem = children.awaitFirstExit().exitMessage();
    } catch (StartupFailure failure) {
      problem = failure.getMessage();
    } catch (IOException e) {
      problem = StartupFailure.PREFIX + "a file or program cannot be used (" + e + ").";
    }
    // Ctrl-C reaches the children too, and may end one before this process hears of it.
    Thread.sleep(200);
    if (!children.isClosed()) {
      System.err.println(problem);
      System.exit(1);
    }
  }
}
