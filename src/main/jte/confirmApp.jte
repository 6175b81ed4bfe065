@import org.pinfold.activation.classic.AppLinkPages.ConfirmationForm
@import org.pinfold.activation.Verification
@import org.pinfold.platform.page.Layout
@param Layout layout
@param String label
@param String userId
@param Verification verification
@param ConfirmationForm form
!{boolean full = form.replaces() != null;}
!{String title = full ? "Replace an old device?" : "Was this you?";}
@template.layout(layout = layout, title = title, content = @`
  <main class="card">
    @template.screen(title = title, lead = full ? "You have as many devices as are allowed." : "Someone asked to set up an app for this account.")
    @template.linkFacts(label = label, userId = userId, verification = verification)
    @if(full)
      <p>Your longest-unused device is <bdi class="strong">${form.replaces()}</bdi>. If you replace it, it is signed out and its PIN stops working.</p>
    @else
      <p>This lets the app on that device sign in as you. Go on only if you have just asked for it there yourself.</p>
    @endif
    <form method="post" action="${form.action()}">
      @template.hiddenFields(fields = form.fields())
      @if(form.needsCode())
        <label class="field">
          <span>Six-digit code that the app shows</span>
          <input type="text" name="confirmation_code" class="code" inputmode="numeric" autocomplete="off" required aria-describedby="about" aria-invalid="${String.valueOf(form.error() != null)}">
        </label>
      @endif
      @if(form.error() != null)
        <p class="notice error" role="alert">${form.error()}</p>
      @endif
      @if(form.needsCode())
        <p id="about" class="muted small">
          Never enter a code that someone has sent you.
          @if(form.networkWouldDo())
            If the app shows none, open this link on the device that has the app.
          @else
            If the app shows none, ask your administrator.
          @endif
        </p>
      @endif
      <div class="actions"><button class="button">${full ? "Replace it" : "Yes, activate this device"}</button></div>
    </form>
    <p class="aside">If it was not you, close this page. Nothing has changed.</p>
  </main>
`)
