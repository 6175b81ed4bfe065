@import org.pinfold.platform.page.Layout
@param Layout layout
@param String userId
@param String problem
@template.layout(layout = layout, title = "Who are you?", content = @`
  <main class="card">
    @template.screen(title = "Who are you?", lead = "A real application would check your identity here, in its own way. The demo takes your word for it.")
    @if(!problem.isEmpty())
      <p class="notice error" role="alert">${problem}</p>
    @endif
    <form method="post">
      <label class="field"><span>Email</span><input name="userId" value="${userId}" inputmode="email" autocomplete="email" autocapitalize="none" spellcheck="false" required autofocus></label>
      <div class="actions"><button class="button">Verify me</button></div>
    </form>
  </main>
`)
