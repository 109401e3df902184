import type { TypeValidator } from './Run';

export const valAny: TypeValidator = (value) => value;
