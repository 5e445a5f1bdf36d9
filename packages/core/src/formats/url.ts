/** The outline of a URL: an optional web scheme, `//`, the authority and the rest. */
export const URL_OUTLINE = /^(?:(?:https?|ftp):)?\/\/([^/?# ]+)([/?][^# ]*)?(?:#([^# ]*))?$/i;

const AUTHORITY = /^(?:[^@]*@)?(\[[\da-f:.]+\]|[^:@]+)(?::\d*)?$/i;
const NOT_ALLOWED = /[^\w.~!$&'()*+,;=:@/?%\xa0-\ufffd-]|%(?![\da-f]{2})/i;
/** A host name starts with a letter or a digit, and ends with a letter. */
const HOST_NAME = /^[\da-z\xa0-\ufffd][\w.~\xa0-\ufffd-]*[a-z\xa0-\ufffd]\.?$/i;
const TOP_LEVEL = /[\da-z\xa0-\ufffd]\.[a-z\xa0-\ufffd]/i;
const IPV4 = /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)(?:\.(?!$)|$)){4}$/;

function isIpv6(text: string): boolean {
  const halves = text
    .replace(/(?<=:)\d+\.[\d.]*$/, (v4) => (IPV4.test(v4) ? '0:0' : v4))
    .split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  const complete =
    halves.length === 1 ? groups.length === 8 : halves.length < 3 && groups.length < 8;
  return complete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** Whether text is a web or FTP address. Each part is scanned on its own, in linear time. */
export function isUrl(text: string): boolean {
  const [, authority = '', rest = '', fragment = ''] = URL_OUTLINE.exec(text) ?? [];
  const host = AUTHORITY.exec(authority)?.[1];
  if (!host || NOT_ALLOWED.test(`${authority.replace(host, '')}/${rest}/${fragment}`)) return false;
  if (host[0] === '[') return host.endsWith(']') && isIpv6(host.slice(1, -1));
  if (/^localhost$/i.test(host) || IPV4.test(host)) return true;
  return HOST_NAME.test(host) && TOP_LEVEL.test(host);
}
