@import org.pinfold.platform.page.Frame
@param Frame frame
@param String data
@template.layout(frame = frame, title = "Your account", script = "account.js", content = @`
  <main id="account" class="card" data-page="${data}">
    @template.needsScript()
  </main>
`)
