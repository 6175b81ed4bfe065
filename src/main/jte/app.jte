@import org.pinfold.platform.page.Frame
@param Frame frame
@param String url
@param String data
@template.layout(frame = frame, title = "Authenticator", script = "app.js", head = @`
  <link rel="manifest" href="${url}/manifest.json">
  <link rel="apple-touch-icon" href="${frame.assets().url("app-icon.png")}">
`, content = @`
  <main id="app" class="card" data-page="${data}">
    @template.needsScript()
  </main>
`)
