@import org.pinfold.platform.page.Layout
@param Layout layout
@param String data
@template.layout(layout = layout, title = "Your account", script = "account.js", content = @`
  <main id="account" class="card" data-page="${data}">
    @template.needsScript()
  </main>
`)
