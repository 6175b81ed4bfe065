@import org.pinfold.platform.page.Frame
@param Frame frame
@param String accessId
@param String continueUrl
@param String data
@template.layout(frame = frame, title = "Sign in", script = "signin.js", content = @`
  <main id="pad" class="card" data-access-id="${accessId}" data-continue-url="${continueUrl}" data-page="${data}">
    @template.needsScript()
  </main>
`)
