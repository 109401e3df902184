import type { Result } from '../result/Result';
import type { Visit } from './Visit';

/** A type's rules. The qualifier has already let through what it admits. */
export type TypeValidator = (value: unknown, visit: Visit) => Result;
