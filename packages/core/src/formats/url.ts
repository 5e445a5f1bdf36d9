/** A URL's parts: a web scheme or none, `//`, a user, the host, a port, a path and a fragment. */
export const URL_OUTLINE =
  /^(?:(?:https?|ftp):)?\/\/(?:[^/?#@]*@)?(\[[\da-f:.]+\]|[^/?#:@[]+)(?::\d*)?(?:[/?][^#]*)?(?:#[^#]*)?$/i;

const NOT_ALLOWED = /[^\w.~!$&'()*+,;=:@/?#%\xa0-\ufffd-]|%(?![\da-f]{2})/i;
/** A host name starts with a letter or a digit and ends with a letter. It has a top-level domain. */
const HOST_NAME =
  /^(?=.*[\da-z\xa0-\ufffd]\.[a-z\xa0-\ufffd])[\da-z\xa0-\ufffd][\w.~\xa0-\ufffd-]*[a-z\xa0-\ufffd]\.?$|^localhost$/is;
const IPV4 = /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9])?\d)(?:\.(?!$)|$)){4}$/;
/** The shape of most addresses. The patterns above accept all that it does, in several passes. */
const COMMON_URL = /^https?:\/\/[\da-z]+(?:[.-][\da-z]+)*\.[a-z]+(?:\/[\w.~&+,=/?-]*)?$/;

function isIpv6(host: string): boolean {
  try {
    return !!new URL(`http://${host}`);
  } catch {
    return false;
  }
}

/** Whether text is a web or FTP address. Each part is scanned on its own, in linear time. */
export function isUrl(text: string): boolean {
  if (text.length < 256 && COMMON_URL.test(text)) return true;
  const host = URL_OUTLINE.exec(text)?.[1];
  if (!host) return false;
  if (host[0] === '[') return isIpv6(host) && !NOT_ALLOWED.test(text.replace(host, '/'));
  return (HOST_NAME.test(host) || IPV4.test(host)) && !NOT_ALLOWED.test(text);
}
