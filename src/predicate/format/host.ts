const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;
const LABELS = /^[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i;
/** Nearly every address, in one pass. It counts no label's length, so it is for short texts. */
const PLAIN_EMAIL =
  /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:-+[a-z\d]+)*(?:\.[a-z\d]+(?:-+[a-z\d]+)*)+$/i;
const MAX_LABEL = 63;

export const isIpv4 = (text: string): boolean => IPV4.test(text);

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  // A dotted quad stands for the last two groups.
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  return (
    (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8) &&
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
  );
}

export const isHostname = (text: string): boolean =>
  text.length <= 253 &&
  LABELS.test(text) &&
  (text.length <= MAX_LABEL || text.split('.').every((label) => label.length <= MAX_LABEL));

/** RFC 5321's mailbox, but the domain needs a dot or is an address literal. */
export const isEmail = (text: string): boolean =>
  (text.length <= MAX_LABEL && PLAIN_EMAIL.test(text)) || isMailbox(text);

function isMailbox(text: string): boolean {
  const at = text.lastIndexOf('@');
  const local = text.slice(0, Math.max(at, 0));
  const domain = text.slice(at + 1);
  const isLocal =
    local[0] === '"'
      ? /^"[ !#-[\]-~]*"$/.test(local.replace(/\\[ -~]/g, ''))
      : /^[\w!#$%&'*+/=?^`{|}~.-]+$/.test(local) && !/^\.|\.\.|\.$/.test(local);
  if (!isLocal) return false;
  if (domain[0] !== '[' || !domain.endsWith(']')) return domain.includes('.') && isHostname(domain);
  return /^\[IPv6:/i.test(domain) ? isIpv6(domain.slice(6, -1)) : isIpv4(domain.slice(1, -1));
}
