@import gg.jte.Content
@import org.pinfold.platform.page.Frame
@param Frame frame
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
  <title>${title} · ${frame.brand().name()}</title>
  <link rel="icon" href="${frame.assets().url("icon.svg")}">
  <link rel="stylesheet" href="${frame.assets().url("pinfold.css")}">
  <%-- Brand allows only a hexadecimal colour in this rule. --%>
  <style>$unsafe{frame.brand().css()}</style>
  @if(script != null)
    <script type="module" src="${frame.assets().url(script)}"></script>
  @endif
  ${head}
</head>
<body>
<div class="page">
  <header class="brand"><img class="logo" alt="" src="${frame.logo()}"><span>${frame.brand().name()}</span></header>
  ${content}
  <footer class="footer">Secured by Pinfold</footer>
</div>
</body>
</html>
