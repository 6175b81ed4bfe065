@import java.util.Set
@import org.pinfold.oidc.Permission
@import org.pinfold.platform.page.Frame
@param Frame frame
@param String application
@param String userId
@param Set<Permission> permissions
@param String flowUrl
@template.layout(frame = frame, title = "Allow " + application + "?", content = @`
  <main class="card">
    <h1>Allow ${application}?</h1>
    <p class="muted">You are signed in as <strong>${userId}</strong>. The application asks to:</p>
    <ul class="list">
      @for(Permission permission : permissions)
        <li>${permission.wording()}</li>
      @endfor
    </ul>
    <p class="muted small">You can withdraw this on your account page at any time.</p>
    <form method="post" action="${flowUrl}/consent">
      <div class="actions">
        <button class="button">Allow</button>
        <a class="button quiet" href="${flowUrl}/cancel">Cancel</a>
      </div>
    </form>
  </main>
`)
