@import org.pinfold.platform.page.Frame
@param Frame frame
@param String url
@param String issuer
@param String userId
@param String email
@template.layout(frame = frame, title = "Signed in", content = @`
  <main class="card">
    <h1>You are signed in</h1>
    <p class="muted">The application learned this through OpenID Connect. Neither it nor the server ever saw your PIN.</p>
    <dl class="facts">
      <dt>User ID</dt><dd>${userId}</dd>
      <dt>Email</dt><dd>${email}</dd>
    </dl>
    <div class="actions">
      <a class="button quiet" href="${issuer}/account">Your account</a>
      <a class="button quiet" href="${url}/refresh">Refresh</a>
      <a class="button" href="${url}/logout">Log out</a>
    </div>
  </main>
`)
