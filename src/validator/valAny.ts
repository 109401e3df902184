import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/TypeValidator';

export const valAny: TypeValidator = () => PASSED;
