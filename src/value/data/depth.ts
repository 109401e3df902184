import { MAX_DEPTH } from '../../typeset/syntax/limits';

export function tooDeepFor(name: string): Error {
  return new Error(
    `Cannot ${name} a value that contains itself, or nests more than ${MAX_DEPTH} levels`,
  );
}
