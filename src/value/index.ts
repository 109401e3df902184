export type { Decoded } from '../typeset/Infer';
export { cast, create } from './cast';
export { clean } from './clean';
export { codecs } from './codecs';
export { convert } from './convert';
export { decode, encode } from './decode';
export { withDefaults } from './withDefaults';
