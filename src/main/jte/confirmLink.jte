@import org.pinfold.activation.Verification
@import org.pinfold.platform.page.Layout
@param Layout layout
@param String action
@param String label
@param String userId
@param String code
@param Verification verification
@template.layout(layout = layout, title = "Was this you?", content = @`
  <main class="card">
    @template.screen(title = "Was this you?", lead = "Someone asked to set up a device for this account.")
    @template.linkFacts(label = label, userId = userId, verification = verification)
    <form method="post" action="${action}">
      <input type="hidden" name="user_id" value="${userId}">
      <input type="hidden" name="code" value="${code}">
      <div class="actions"><button class="button">Yes, set up this browser</button></div>
    </form>
    <p class="aside">If it was not you, close this page. Nothing has changed.</p>
  </main>
`)
