@import org.pinfold.platform.mail.Letter
@param Letter letter
<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${letter.subject()}</title></head>
<body style="margin:0;padding:24px;font:16px/1.5 system-ui,sans-serif;color:#1b1f29;background:#ffffff">
<div style="max-width:480px;margin:0 auto">
  <h1 style="font-size:20px">${letter.subject()}</h1>
  <p>${letter.opening()}</p>
  @if(letter.code() != null)
    <p style="font-size:32px;font-weight:600;letter-spacing:4px">${letter.code()}</p>
  @endif
  @if(letter.link() != null)
    <p><a href="${letter.link()}" style="display:inline-block;padding:12px 20px;border-radius:8px;background:#1b1f29;color:#ffffff;text-decoration:none">${letter.linkLabel()}</a></p>
  @endif
  <p style="color:#555c6b">${letter.closing()}</p>
</div>
</body>
</html>
