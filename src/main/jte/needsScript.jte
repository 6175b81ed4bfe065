<noscript>
  <h1>This page needs JavaScript</h1>
  <p>Your PIN is proved by a script in your browser, so that it never has to leave it. Turn JavaScript on and reload.</p>
</noscript>
