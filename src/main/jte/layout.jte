@import gg.jte.Content
@import org.pinfold.platform.page.Layout
@param Layout layout
@param String title
@param String script = null
@param Content head = null
@param Content content
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · ${layout.brand().name()}</title>
  <link rel="icon" href="${layout.assets().url("icon.svg")}">
  <link rel="stylesheet" href="${layout.assets().url("pinfold.css")}">
  <%-- Brand allows only a hexadecimal colour in this rule. --%>
  <style>$unsafe{layout.brand().css()}</style>
  @if(script != null)
    <script type="module" src="${layout.assets().url(script)}"></script>
  @endif
  ${head}
</head>
<body>
<div class="page">
  <header class="brand"><img class="logo" alt="" src="${layout.logo()}"><span>${layout.brand().name()}</span></header>
  ${content}
  <footer class="footer">Secured by Pinfold</footer>
</div>
</body>
</html>
