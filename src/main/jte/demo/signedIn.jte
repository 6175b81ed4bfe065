@import org.pinfold.platform.page.Layout
@param Layout layout
@param String url
@param String issuer
@param String userId
@param String email
@template.layout(layout = layout, title = "Signed in", script = "demo-watch.js", content = @`
  <main class="card" data-demo-url="${url}">
    @template.screen(title = "You are signed in", lead = "The application learned this through OpenID Connect. Neither it nor the server ever saw your PIN.")
    <dl class="facts">
      <dt>User ID</dt><dd>${userId}</dd>
      <dt>Email</dt><dd>${email}</dd>
    </dl>
    <div class="actions">
      <a class="button quiet" href="${issuer}/account">Your account</a>
      <a class="button quiet" href="${url}/refresh">Refresh</a>
    </div>
    <div class="actions other-way"><a class="button" href="${url}/logout">Log out</a></div>
    <p class="aside">If a phone signed this browser in, try logging it out from <a href="${issuer}/app">the authenticator</a> there. This page will notice.</p>
  </main>
`)
