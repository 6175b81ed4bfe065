@import org.pinfold.platform.input.Parameters
@param Parameters fields
@for(String name : fields.asMap().keySet())
  <input type="hidden" name="${name}" value="${fields.required(name)}">
@endfor
