@import org.pinfold.platform.page.Layout
@param Layout layout
@param boolean byMail
@param String issuer
@param String authorizationUrl
@param String otherUrl
@template.layout(layout = layout, title = "Welcome", content = @`
  <main class="card">
    @template.screen(title = "Try signing in with a PIN", lead = "This is an ordinary OpenID Connect application. The first time, " + (byMail ? "Pinfold verifies your address by email" : "the application verifies you") + " and you choose a PIN. After that, the PIN is all you need.")
    <div class="actions"><div id="login"></div></div>
    <script src="${issuer}/mpad.js" data-authurl="${authorizationUrl}" data-element="login"></script>
    <p class="aside"><a href="${otherUrl}">${byMail ? "Try verification by the application instead" : "Try verification by email instead"}</a></p>
  </main>
`)
