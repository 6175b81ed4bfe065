<noscript>
  @template.screen(title = "This page needs JavaScript", lead = "Your PIN is proved by a script in your browser, so that it never has to leave it. Turn JavaScript on and reload.")
</noscript>
