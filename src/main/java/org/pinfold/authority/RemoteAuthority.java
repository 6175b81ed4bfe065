package org.pinfold.authority;

import java.util.function.Function;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.InvalidPoint;

/** An authority on another machine. Even a signed point is checked before it is used. */
record RemoteAuthority(AuthoritySet.Member member, int position, RemoteCalls calls)
    implements Authority {
  @Override
  public G2 fetch(Wanted.ServerSecret wanted) {
    return checked(wanted, wanted.share().curve().mpin()::checkG2);
  }

  @Override
  public G1 fetch(Wanted.ClientSecret wanted) {
    return checked(wanted, wanted.share().curve().mpin()::checkG1);
  }

  @Override
  public G1 fetch(Wanted.TimePermit wanted) {
    return checked(wanted, wanted.share().curve().mpin()::checkG1);
  }

  @Override
  public String ticket(Wanted wanted) {
    return calls.ticket(member, wanted);
  }

  @Override
  public String url() {
    return member.url() + "/authority/" + position + "/";
  }

  private <T> T checked(Wanted wanted, Function<byte[], T> check) {
    try {
      return check.apply(calls.ask(member, wanted));
    } catch (InvalidPoint e) {
      throw RemoteCalls.unavailable(member, "its share is not a valid point");
    }
  }
}
