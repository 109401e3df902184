import type { TypeValidator } from '../run/TypeValidator';
import { REQUIRED } from '../typeset/syntax/qualifiers';
import { checkNumber } from './number';

export const valNumber: TypeValidator = (value, visit) =>
  typeof value === 'number' && (visit.qualifier !== REQUIRED || !Number.isNaN(value))
    ? checkNumber(value, visit)
    : visit.refuse('type');
