import { parse } from 'rtv-ts';
import { DRAFT, type Draft } from './Draft';

// A link holds its draft after the `#`, which a browser sends to no server.

export function toFragment(draft: Draft): string {
  const bytes = new TextEncoder().encode(JSON.stringify(draft));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `#${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Undefined if the link was cut short or changed. */
export function fromFragment(fragment: string): Draft | undefined {
  try {
    const binary = atob(fragment.slice(1).replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (char) => char.charCodeAt(0));
    return parse(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)), DRAFT);
  } catch {
    return undefined;
  }
}
