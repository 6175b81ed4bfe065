@import java.util.List
@import org.pinfold.platform.mail.Email
@import org.pinfold.platform.page.Layout
@param Layout layout
@param List<Email> mails
@template.layout(layout = layout, title = "Local mailbox", content = @`
  <main class="card wide">
    <h1>Local mailbox</h1>
    <p class="notice">No mail server is set, so nothing was sent. The newest mail is first. Set <code>PINFOLD_SMTP_URL</code> to send for real.</p>
    @if(mails.isEmpty())
      <p>There is no mail yet.</p>
    @endif
    @for(Email mail : mails)
      <article>
        <h2>${mail.subject()}</h2>
        <p class="muted">To ${mail.to()}</p>
        <p>${mail.opening()}</p>
        @if(mail.code() != null)
          <p class="big-code">${mail.code()}</p>
        @endif
        @if(mail.link() != null)
          <div class="actions"><a class="button" href="${mail.link()}">${mail.linkLabel()}</a></div>
        @endif
        <p class="muted">${mail.closing()}</p>
      </article>
    @endfor
  </main>
`)
