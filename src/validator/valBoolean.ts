import type { TypeValidator } from './Run';

export const valBoolean: TypeValidator = (value, _args, run) =>
  typeof value === 'boolean' ? value : run.fail('type');
