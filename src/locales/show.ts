// Nothing here uses `Intl`, so that a server and a browser word an issue alike.

/** Year first, as dates have to be typed. The time is left out at midnight. */
export function showDate(milliseconds: number): string {
  const text: string | null = new Date(milliseconds).toJSON();
  if (text === null) return String(milliseconds);
  const [day, clock] = text.split('T');
  const time = clock.replace(/(:00)?\.000Z$|Z$/, '');
  return time === '00:00' ? day : `${day} ${time} UTC`;
}

/** Rounds towards the sizes that pass, so that a file of the size shown is never refused. */
export function showSize(bytes: number, side: 'min' | 'max', decimalMark: string): string {
  if (bytes < 1e3) return `${bytes} B`;
  const [size, unit] = bytes < 1e6 ? [1e3, 'kB'] : bytes < 1e9 ? [1e6, 'MB'] : [1e9, 'GB'];
  const hundredths = (side === 'min' ? Math.ceil : Math.floor)(bytes / (size / 100));
  return `${String(hundredths / 100).replace('.', decimalMark)} ${unit}`;
}

/** `application/pdf` is PDF to most people. A type with no such short name stays as it is. */
export function showMime(mime: string): string {
  return /^(?!text\/plain$)\w+\/([a-z\d]{2,5})(\+xml)?$/i.exec(mime)?.[1].toUpperCase() ?? mime;
}
