@import gg.jte.Content
@param String title
@param String lead = null
@param Content emblem = null
@param Content content = null
<%-- The same markup as ui/screen.tsx, so that pages look alike whoever renders them. --%>
<div class="screen">
  <header>
    ${emblem}
    <h1>${title}</h1>
    @if(lead != null)
      <p class="muted">${lead}</p>
    @endif
  </header>
  ${content}
</div>
