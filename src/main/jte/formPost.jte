@import org.pinfold.platform.input.Parameters
@import org.pinfold.platform.page.Layout
@param Layout layout
@param String application
@param String action
@param Parameters fields
@template.layout(layout = layout, title = "Returning to " + application, script = "submit.js", content = @`
  <main class="card">
    @template.screen(title = "Returning to " + application)
    <form method="post" action="${action}">
      @template.hiddenFields(fields = fields)
      <div class="actions"><button class="button">Continue</button></div>
    </form>
  </main>
`)
