import { print } from './print';

/**
 * A closed set of named values. Its keys are the instance's only enumerable properties.
 * @example rtv.types.check('STRING'); // 'STRING'
 */
export class Enumeration<Value> {
  /** The name that error messages use. */
  declare readonly $name: string;
  /** The values, in a new array on each read. */
  declare readonly $values: Value[];

  constructor(map: Readonly<Record<string, Value>>, name?: string) {
    const values: Value[] = [];
    for (const [key, value] of Object.entries(map ?? {})) {
      if (key[0] === '$') throw new Error(`map key "${key}" cannot start with "$"`);
      if (value === undefined) throw new Error(`map[${key}] cannot be undefined`);
      if (values.includes(value)) {
        throw new Error(`map[${key}] is a duplicate value: ${print(value)}`);
      }
      values.push(value);
      Object.defineProperty(this, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    if (values.length === 0) throw new Error('map must contain at least one key');
    Object.defineProperties(this, {
      $name: { value: name || '', configurable: true },
      $values: { get: () => [...values], configurable: true },
    });
  }

  /** Returns the value if it is a member, else undefined. */
  check(value: unknown): Value | undefined {
    return this.$values.find((member) => member === value);
  }

  /** Returns the value if it is a member, else throws, unless `silent`. */
  verify(value: unknown, silent?: boolean): Value | undefined {
    const member = this.check(value);
    if (member !== undefined || silent) return member;
    const name = this.$name && `${print(this.$name)} `;
    const members = this.$values.map((each) => print(each)).join(', ');
    throw new Error(`Invalid value for ${name}enumeration (${members}): ${print(value)}`);
  }

  toString(): string {
    const pairs = Object.entries(this).map((pair) => `[${print(pair[0])},${print(pair[1])}]`);
    return `{rtvref.Enumeration $name="${this.$name}" pairs=[${pairs.join(', ')}]}`;
  }
}
