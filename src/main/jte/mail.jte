@import org.pinfold.platform.mail.Email
@param Email mail
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${mail.subject()}</title>
</head>
<%-- Text and background keep the mail program's own colours, which are light or dark. --%>
<body style="margin:0;padding:24px;font:16px/1.5 system-ui,sans-serif;overflow-wrap:anywhere;color:CanvasText;background:Canvas">
<div style="max-width:480px;margin:0 auto">
  <h1 style="font-size:20px;line-height:1.3">${mail.subject()}</h1>
  <p>${mail.opening()}</p>
  @if(mail.code() != null)
    <p style="font-size:32px;font-weight:600;mail-spacing:4px">${mail.code()}</p>
  @endif
  @if(mail.link() != null)
    <p><a href="${mail.link()}" style="display:inline-block;padding:12px 20px;border-radius:8px;background:#2f5bea;color:#ffffff;font-weight:600;text-decoration:none">${mail.linkLabel()}</a></p>
  @endif
  <p style="font-size:14px;opacity:0.75">${mail.closing()}</p>
</div>
</body>
</html>
