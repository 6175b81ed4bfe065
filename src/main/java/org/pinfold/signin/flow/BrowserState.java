package org.pinfold.signin.flow;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.secret.Bearer;

/**
 * The secrets that a browser sent with its request, and those that it is to hold from now on. A
 * resource reads it from the cookies, and afterwards writes its changes to them.
 */
public final class BrowserState {
  /** It outlives its flow, and then still tells which application the person came from. */
  public record FlowSecret(UUID flowId, String applicationId, Bearer secret) {}

  private final @Nullable Bearer sessionSecret;
  private final List<FlowSecret> flowSecrets;
  private final Map<UUID, FlowSecret> newFlowSecrets = new LinkedHashMap<>();
  private final Set<UUID> finishedFlows = new HashSet<>();
  private @Nullable Bearer newSessionSecret;

  public BrowserState(@Nullable Bearer sessionSecret, List<FlowSecret> flowSecrets) {
    this.sessionSecret = sessionSecret;
    this.flowSecrets = flowSecrets;
  }

  public Optional<Bearer> newSessionSecret() {
    return Optional.ofNullable(newSessionSecret);
  }

  public List<FlowSecret> newFlowSecrets() {
    return List.copyOf(newFlowSecrets.values());
  }

  public Set<UUID> finishedFlows() {
    return Set.copyOf(finishedFlows);
  }

  @Nullable Bearer sessionSecret() {
    return sessionSecret;
  }

  /** Over plain HTTP, a planted cookie can stand beside the real one. */
  List<FlowSecret> secretsOf(UUID flowId) {
    return flowSecrets.stream().filter(held -> held.flowId().equals(flowId)).toList();
  }

  void openSession(Bearer secret) {
    newSessionSecret = secret;
  }

  Bearer newSecretFor(UUID flowId, String applicationId) {
    Bearer secret = Bearer.lettersAndDigits(24);
    newFlowSecrets.put(flowId, new FlowSecret(flowId, applicationId, secret));
    return secret;
  }

  void finish(UUID flowId) {
    newFlowSecrets.remove(flowId);
    finishedFlows.add(flowId);
  }
}
