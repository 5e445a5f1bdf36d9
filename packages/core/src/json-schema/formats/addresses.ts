import { isUrl } from '../../formats/url';
import { splitUri } from '../read/uri';
import { isHostName } from './host-name';

export function isIpv4(text: string): boolean {
  const parts = text.split('.', 5);
  return (
    parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && +part < 256)
  );
}

export function isIpv6(text: string): boolean {
  return /^[\da-f:.]{2,45}$/i.test(text) && isUrl(`//[${text}]`);
}

/** A mailbox of RFC 5321. */
export function isMailbox(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || at > 64) return false;
  const [user, domain] = [text.slice(0, at), text.slice(at + 1)];
  const isUser =
    user.split('.').every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom)) ||
    /^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(user);
  if (!domain.startsWith('[') || !domain.endsWith(']')) return isUser && isHostName(domain);
  const literal = domain.slice(1, -1);
  return isUser && (/^ipv6:/i.test(literal) ? isIpv6(literal.slice(5)) : isIpv4(literal));
}

const NOT_IN_URI = /[^\w.~!$&'()*+,;=:@/?%-]|%(?![\da-f]{2})/i;

function isAuthority(text: string): boolean {
  const [, user = '', literal, name = ''] =
    /^(?:([^@]*)@)?(?:\[([^\]@]*)\]|([^:@[]*))(?::\d*)?$/.exec(text) ?? [undefined, ' '];
  if (NOT_IN_URI.test(user) || NOT_IN_URI.test(name)) return false;
  return (
    literal === undefined || isIpv6(literal) || /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i.test(literal)
  );
}

/** A URI of RFC 3986, or a relative reference to one. */
export function isUriReference(text: string): boolean {
  const { scheme, authority, path, query, fragment } = splitUri(text);
  return (
    (scheme === undefined ? text[0] !== ':' : /^[a-z][a-z\d+.-]*$/i.test(scheme)) &&
    (authority === undefined || isAuthority(authority)) &&
    ![path, query, fragment].some((part) => NOT_IN_URI.test(part ?? ''))
  );
}

export function isUri(text: string): boolean {
  return splitUri(text).scheme !== undefined && isUriReference(text);
}

/** A web or FTP URL that a browser would open, although it may have characters that need escaping. */
export function isBrowserUrl(text: string): boolean {
  if (isUrl(text)) return true;
  if (!/^(?:https?|ftp):\/\/[^\s/]\S*$/i.test(text)) return false;
  try {
    return !!new URL(text);
  } catch {
    return false;
  }
}
