package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.pinfold.identity.DocumentSources;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/** Adds and moves remote authorities, once they have proved who they are and agreed to serve. */
@ApplicationScoped
public class AuthoritySetChanges {
  @Inject AuthoritySets sets;
  @Inject DocumentSources documents;
  @Inject AuthorityClient remote;
  @Inject NodeIdentity node;

  public AuthoritySet addBuiltIn() {
    return sets.add(List.of());
  }

  public AuthoritySet add(AuthoritySet.Member first, AuthoritySet.Member second) {
    if (Stream.of(first.cid(), second.cid(), node.cid()).distinct().count() < 3) {
      throw Refusal.ofField("cid", "must differ between the two authorities and this server");
    }
    verify(first);
    verify(second);
    return sets.add(List.of(first, second));
  }

  /** Gives an authority a new URL, in every set that it belongs to. */
  public void move(AuthoritySet.Member member) {
    if (sets.all().stream()
        .flatMap(AuthoritySet::members)
        .noneMatch(known -> known.cid().equals(member.cid()))) {
      throw new Refusal(ErrorCode.NOT_FOUND, "No set has an authority with that CID.");
    }
    verify(member);
    sets.move(member);
  }

  private void verify(AuthoritySet.Member member) {
    documents.get(member.cid(), member.url());
    remote.ask(member, new AuthorityRequest.Ping());
  }
}
