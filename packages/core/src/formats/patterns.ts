/** The HTML standard's rule for `<input type="email">`. */
export const EMAIL =
  /^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;

const BAD_DOMAIN = /[^a-z\d.-]|\.[.-]|-\.|[.-]$|(?:^|\.)[^.]{64}/i;

/** {@link EMAIL} without its limit on the length of a label, which takes time to count. */
const SHORT_EMAIL = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*$/;

/** {@link EMAIL}'s verdict. That pattern keeps a way back for each label, so a long text stalls it. */
export function isEmail(text: string): boolean {
  if (text.length < 64) return SHORT_EMAIL.test(text);
  const domain = text.indexOf('@') + 1;
  return SHORT_EMAIL.test(text.slice(0, domain + 1)) && !BAD_DOMAIN.test(text.slice(domain));
}

/** Versions 1 to 8 of RFC 9562, and its nil and max UUIDs. */
export const UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-(?:0{4}-){3}0{12}|f{8}-(?:f{4}-){3}f{12})$/i;
