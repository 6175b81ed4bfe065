package org.pinfold.authority;

import java.util.function.Function;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.InvalidPoint;

/** An authority on another machine. Even a signed point is checked before it is used. */
record RemoteAuthority(AuthoritySet.Member member, int position, AuthorityClient calls)
    implements Authority {
  @Override
  public G2 fetch(AuthorityRequest.ServerSecret request) {
    return checked(request, request.share().curve().mpin()::checkG2);
  }

  @Override
  public G1 fetch(AuthorityRequest.ClientSecret request) {
    return checked(request, request.share().curve().mpin()::checkG1);
  }

  @Override
  public G1 fetch(AuthorityRequest.TimePermit request) {
    return checked(request, request.share().curve().mpin()::checkG1);
  }

  @Override
  public String ticket(AuthorityRequest request) {
    return calls.ticket(member, request);
  }

  @Override
  public String url() {
    return member.url() + "/authority/" + position + "/";
  }

  private <T> T checked(AuthorityRequest request, Function<byte[], T> check) {
    try {
      return check.apply(calls.ask(member, request));
    } catch (InvalidPoint e) {
      throw AuthorityClient.unavailable(member, "its share is not a valid point");
    }
  }
}
