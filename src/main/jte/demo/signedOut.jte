@import org.pinfold.platform.page.Frame
@param Frame frame
@param boolean byMail
@param String issuer
@param String authorizationUrl
@param String otherUrl
@template.layout(frame = frame, title = "Welcome", content = @`
  <main class="card">
    <h1>Try signing in with a PIN</h1>
    <p>This is an ordinary OpenID Connect application. The first time, ${byMail ? "Pinfold verifies your address by email" : "the application verifies you"} and you choose a PIN. After that, the PIN is all you need.</p>
    <div class="actions"><div id="login"></div></div>
    <script src="${issuer}/mpad.js" data-authurl="${authorizationUrl}" data-element="login"></script>
    <p class="muted"><a href="${otherUrl}">${byMail ? "Try verification by the application instead" : "Try verification by email instead"}</a></p>
  </main>
`)
