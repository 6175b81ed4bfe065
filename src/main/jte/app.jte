@import org.pinfold.platform.page.Layout
@param Layout layout
@param String url
@param String data
@template.layout(layout = layout, title = "Authenticator", script = "app.js", head = @`
  <link rel="manifest" href="${url}/manifest.json">
  <link rel="apple-touch-icon" href="${layout.assets().url("app-icon.png")}">
`, content = @`
  <main id="app" class="card" data-page="${data}">
    @template.needsScript()
  </main>
`)
