@import org.pinfold.platform.input.Parameters
@import org.pinfold.platform.page.Layout
@param Layout layout
@param String action
@param String userId
@param Parameters fields
@param String fault
@template.layout(layout = layout, title = "Sign out?", content = @`
  <main class="card">
    @template.screen(title = "Sign out?", lead = "This signs you out of every application that uses " + layout.brand().name() + " in this browser.", content = @`
      @template.signedInAs(userId = userId)
    `)
    @if(!fault.isEmpty())
      <p class="notice">You can sign out here, but will not be sent back to the application. Its request was faulty: ${fault}</p>
    @endif
    <form method="post" action="${action}">
      @template.hiddenFields(fields = fields)
      <div class="actions"><button class="button">Sign out</button></div>
    </form>
    <p class="aside">To stay signed in, close this page.</p>
  </main>
`)
