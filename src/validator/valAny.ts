import { PASSED } from '../result/Result';
import type { TypeValidator } from '../run/Engine';

export const valAny: TypeValidator = () => PASSED;
