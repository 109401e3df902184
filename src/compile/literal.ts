/**
 * The only way that anything from a typeset gets into generated code: as a literal that evaluates
 * to it. Whatever has no literal is handed to the code as a reference, and is never printed.
 */
export function literal(value: unknown): string {
  switch (typeof value) {
    case 'string':
      if (/^[\w -]*$/.test(value)) return `"${value}"`;
      // Plain ASCII without `<`, so that it is also safe inside a script element.
      return JSON.stringify(value).replace(
        /[^ -;=-~]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    case 'number':
      return Object.is(value, -0) ? '-0' : `${value}`;
    case 'bigint':
      return `${value}n`;
    case 'boolean':
    case 'undefined':
      return `${value}`;
    default:
      if (value === null) return 'null';
      throw new Error(`A ${typeof value} has no literal`);
  }
}

export function hasLiteral(value: unknown): boolean {
  const type = typeof value;
  return value === null || (type !== 'object' && type !== 'function' && type !== 'symbol');
}

/** A key in an object literal, where a plain `"__proto__"` would set the prototype. */
export function literalKey(key: string): string {
  return key === '__proto__' ? `[${literal(key)}]` : literal(key);
}
