@import org.pinfold.activation.Verification
@import org.pinfold.platform.text.TimeFormat
@param String label
@param String userId
@param Verification verification
<dl class="facts">
  <dt>${label}</dt><dd>${userId}</dd>
  <dt>Device</dt><dd>${verification.deviceName()}</dd>
  <dt>Time</dt><dd>${TimeFormat.of(verification.requestedAt())}</dd>
</dl>
