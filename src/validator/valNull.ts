import type { TypeValidator } from './Run';

export const valNull: TypeValidator = (value, _args, run) =>
  value === null ? value : run.fail('type');
