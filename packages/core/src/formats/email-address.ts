/** An address with a domain that has letters beyond ASCII, and nothing that a URL reads otherwise. */
const INTERNATIONAL = /^([^@\s]+@)(?=.*\P{ASCII})([^@\s/\\?#:%]+)$/u;

/**
 * An email address with its domain in ASCII (punycode). Chromium's email control gives it so, and
 * Firefox's as it was typed.
 */
export function withAsciiDomain(text: string): string {
  const [, mailbox, domain] = INTERNATIONAL.exec(text) ?? [];
  if (!domain) return text;
  try {
    // The last label keeps a domain of digits from being read as an IP address.
    return mailbox + new URL(`http://${domain}.x`).hostname.slice(0, -'.x'.length);
  } catch {
    // It is no domain, which `email()` will say.
    return text;
  }
}
