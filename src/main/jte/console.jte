@import org.pinfold.platform.page.Layout
@param Layout layout
@param String data
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>Pinfold console</title>
  <link rel="icon" href="${layout.assets().url("icon.svg")}">
  <link rel="stylesheet" href="${layout.assets().url("pinfold.css")}">
  <link rel="stylesheet" href="${layout.assets().url("console.css")}">
  <script type="module" src="${layout.assets().url("console.js")}"></script>
</head>
<body>
  <div id="console" data-page="${data}">
    <noscript>
      <div class="page">
        <main class="card">
          @template.screen(title = "The console needs JavaScript", lead = "Turn JavaScript on and reload.")
        </main>
      </div>
    </noscript>
  </div>
</body>
</html>
