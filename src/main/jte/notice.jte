@import org.pinfold.platform.page.Layout
@import org.pinfold.platform.page.Notice
@param Layout layout
@param Notice notice
@template.layout(layout = layout, title = notice.heading(), content = @`
  <main class="card">
    @template.screen(title = notice.heading(), lead = notice.text(), emblem = @`
      <span class="emblem"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5.5M12 7.7v.1"/></svg></span>
    `, content = @`
      @if(notice.link() != null)
        <div class="actions"><a class="button" href="${notice.link()}">${notice.linkLabel()}</a></div>
      @endif
    `)
  </main>
`)
