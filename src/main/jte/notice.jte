@import org.pinfold.platform.page.Frame
@import org.pinfold.platform.page.Notice
@param Frame frame
@param Notice notice
@template.layout(frame = frame, title = notice.heading(), content = @`
  <main class="card">
    <h1>${notice.heading()}</h1>
    <p class="muted">${notice.text()}</p>
    @if(notice.link() != null)
      <div class="actions"><a class="button" href="${notice.link()}">${notice.linkLabel()}</a></div>
    @endif
  </main>
`)
