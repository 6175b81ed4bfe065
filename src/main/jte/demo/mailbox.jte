@import java.util.List
@import org.pinfold.platform.mail.Letter
@import org.pinfold.platform.page.Frame
@param Frame frame
@param List<Letter> letters
@template.layout(frame = frame, title = "Local mailbox", content = @`
  <main class="card wide">
    <h1>Local mailbox</h1>
    <p class="notice">No mail server is set, so nothing was sent. The newest mail is first. Set <code>PINFOLD_SMTP_URL</code> to send for real.</p>
    @if(letters.isEmpty())
      <p>There is no mail yet.</p>
    @endif
    @for(Letter letter : letters)
      <article>
        <h2>${letter.subject()}</h2>
        <p class="muted">To ${letter.to()}</p>
        <p>${letter.opening()}</p>
        @if(letter.code() != null)
          <p class="big-code">${letter.code()}</p>
        @endif
        @if(letter.link() != null)
          <div class="actions"><a class="button" href="${letter.link()}">${letter.linkLabel()}</a></div>
        @endif
        <p class="muted">${letter.closing()}</p>
      </article>
    @endfor
  </main>
`)
