@import org.pinfold.platform.page.Layout
@param Layout layout
@param String heading
@param String reason
@param String advice
@template.layout(layout = layout, title = heading, content = @`
  <main class="card">
    @template.screen(title = heading, lead = reason, emblem = @`
      <span class="emblem danger"><svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M12 4 2.5 20h19zM12 10v4.5M12 17.2v.1"/></svg></span>
    `, content = @`
      <p class="aside">${advice}</p>
    `)
  </main>
`)
