export type { Decoded } from '../typeset/static/Infer';
export { cast } from './cast';
export { clean } from './clean';
export { codecs } from './codecs';
export { convert } from './convert';
export { create } from './create';
export { decode } from './decode';
export { encode } from './encode';
export { withDefaults } from './withDefaults';
