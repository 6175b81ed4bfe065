package org.pinfold.platform.outbox;

import java.io.IOException;
import org.pinfold.platform.input.Fields;

/** Delivers one kind of message. The dispatcher uses every CDI bean of this type. */
public interface OutboxHandler {
  /** The name under which its messages are stored. */
  String kind();

  /**
   * Delivers the message, within a bounded time. It may be called twice for one message.
   *
   * @throws IOException to be tried again later; the message is logged, so it holds no secret
   */
  void deliver(Fields message) throws IOException;
}
