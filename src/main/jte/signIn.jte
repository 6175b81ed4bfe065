@import org.pinfold.platform.page.Layout
@param Layout layout
@param String accessId
@param String continueUrl
@param String data
@template.layout(layout = layout, title = "Sign in", script = "signin.js", content = @`
  <main id="pad" class="card" data-access-id="${accessId}" data-continue-url="${continueUrl}" data-page="${data}">
    @template.needsScript()
  </main>
`)
