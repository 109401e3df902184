import { ownRequire } from '../build/peers';
import { assertOptions, type PluginOptions } from '../PluginOptions';

/** A plugin for webpack. */
export interface WebpackPlugin {
  apply(compiler: { options: { module: { rules: unknown[] } } }): void;
}

/**
 * The plugin for webpack.
 * @example export default { plugins: [rtv.webpack({ strip: true })] };
 */
export function webpack(options: PluginOptions = {}): WebpackPlugin {
  assertOptions(options);
  return {
    apply(compiler) {
      compiler.options.module.rules.push({
        test: /\.[cm]?[jt]sx?$/,
        // After TypeScript, which would otherwise check the printed code and take its types for the user's.
        enforce: 'post',
        use: { loader: ownRequire.resolve('rtv-ts/plugin/loader'), options },
      });
    },
  };
}
