@import org.pinfold.platform.Parameters
@import org.pinfold.platform.page.Frame
@param Frame frame
@param String action
@param String userId
@param Parameters fields
@template.layout(frame = frame, title = "Sign out?", content = @`
  <main class="card">
    <h1>Sign out?</h1>
    <p class="muted">You are signed in as <strong>${userId}</strong>. This signs you out of every application that uses ${frame.brand().name()} in this browser.</p>
    <form method="post" action="${action}">
      @template.hiddenFields(fields = fields)
      <div class="actions"><button class="button">Sign out</button></div>
    </form>
    <p class="muted small">To stay signed in, close this page.</p>
  </main>
`)
