/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- What is merged is optional. */
import { hasBrand } from './brand';
import type { WhenLax } from './lax';
import type { RtvError } from './RtvError';

const BRAND = /*#__PURE__*/ Symbol.for('rtv-ts.RtvSuccess');

/**
 * The result of a check that passed.
 * @example rtv.verify({ id: 1, extra: 2 }, { id: rtv.INT }).mvv; // { id: 1 }
 */
export class RtvSuccess<Mvv = unknown> {
  declare readonly valid: true;
  /** The minimum viable value: what was checked, less what the typeset did not look at. */
  declare readonly mvv: Mvv;

  constructor(params?: { mvv?: Mvv }) {
    this.valid = true;
    this.mvv = params?.mvv as Mvv;
  }

  toString(): string {
    return '{rtvref.RtvSuccess}';
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, RtvSuccess, BRAND, value);
  }
}

export interface RtvSuccess extends WhenLax<Omit<RtvError, 'valid' | 'mvv' | 'toString'>> {}
