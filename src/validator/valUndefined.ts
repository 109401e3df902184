import type { TypeValidator } from './Run';

export const valUndefined: TypeValidator = (value, _args, run) =>
  value === undefined ? value : run.fail('type');
