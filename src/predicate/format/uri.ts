import { isIpv6 } from './host';

// Each regex loops over one character class, with escapes checked apart: a loop over
// alternatives would keep a backtracking entry for every character.
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^#]*)(?:#(.*))?$/s;
export const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const PATH = /^[\w.~!$&'()*+,;=%:@/?-]*$/;
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=%:-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const WEB_ORIGIN =
  /^https?:\/\/(?:[^/?#@]*@)?(?:\[([^\]]*)\]|([\w.\u00a1-\uffff-]+))(?::(\d{1,5}))?(?:[/?#]|$)/i;

const PLAIN_ADDRESS =
  /^https?:\/\/[\w-]+(?:\.[\w-]+)*(?::\d\d?\d?\d?)?(?:[/?][\w.~!$&'()*+,;=:@/?-]*(?:%[\da-f][\da-f][\w.~!$&'()*+,;=:@/?-]*)*)?(?:#[\w.~/=-]*)?$/i;

/** Nearly every web address, in one pass. Its groups do leave entries, so it is for short texts. */
const isPlainAddress = (text: string): boolean => text.length < 4096 && PLAIN_ADDRESS.test(text);

export const isUriReference = (text: string): boolean => isPlainAddress(text) || hasUriParts(text);

function hasUriParts(text: string): boolean {
  const [, scheme, authority = '', path, fragment = ''] = PARTS.exec(text) as RegExpExecArray;
  const host = AUTHORITY.exec(authority);
  return (
    (scheme === undefined || SCHEME.test(scheme)) &&
    host !== null &&
    (host[1] === undefined || isIpv6(host[1]) || FUTURE_ADDRESS.test(host[1])) &&
    PATH.test(path) &&
    PATH.test(fragment) &&
    !BAD_ESCAPE.test(text)
  );
}

export const isUri = (text: string): boolean =>
  isPlainAddress(text) || (/^[^:/?#]+:/.test(text) && hasUriParts(text));

/** An http or https address as people paste it: letters of any script, but no spaces. */
export function isUrl(text: string, schemes?: readonly string[]): boolean {
  if (schemes) {
    const [scheme] = text.toLowerCase().split(':', 1);
    // Other schemes have forms of their own, with no host or with several.
    const isOwnForm = !/^(?:http|ws|ftp)s?$/.test(scheme) && /:\/*[^/]/.test(text) && isUri(text);
    return schemes.includes(scheme) && (isOwnForm || isUrl(`http${text.slice(scheme.length)}`));
  }
  if (isPlainAddress(text)) return true;
  const origin = WEB_ORIGIN.exec(text);
  if (origin === null || /[\s\p{Cc}\\<>"]/u.test(text)) return false;
  const [, address, host, port = 0] = origin;
  return (address === undefined ? !/^\.|\.\./.test(host) : isIpv6(address)) && Number(port) < 65536;
}

function isTemplateExpression(text: string): boolean {
  return text
    .replace(/^[+#./;?&=,!@|]/, '')
    .split(',')
    .every((name) => /^[\w%.]+(?::[1-9]\d{0,3}|\*)?$/.test(name) && !/^\.|\.(?![\w%])/.test(name));
}

export function isUriTemplate(text: string): boolean {
  return (
    !BAD_ESCAPE.test(text) &&
    text
      .split(/\{([^{}]*)\}/)
      .every((part, i) => (i % 2 ? isTemplateExpression(part) : !/[\p{Cc} "<>\\^`{|}]/u.test(part)))
  );
}
