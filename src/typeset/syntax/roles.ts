/** On a validator of the builders: it only refuses a key that holds `undefined`, or it tests an output in a `pipe`. */
export const ROLE = /*#__PURE__*/ Symbol.for('rtv-ts.role');

export function roleOf(validator: unknown): 'absence' | 'output' | undefined {
  return (validator as { [ROLE]?: 'absence' | 'output' } | undefined)?.[ROLE];
}
