// The form_post response mode: carries the authorization response on without a click.
document.querySelector("form")?.submit();
