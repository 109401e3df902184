export { esbuild } from './bundlers/esbuild';
export { rollup, vite } from './bundlers/rollup';
export { webpack } from './bundlers/webpack';
export type { PluginOptions } from './PluginOptions';
