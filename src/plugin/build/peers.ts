/// <reference types="node" />
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import type * as Babel from '@babel/core';
import type * as Esbuild from 'esbuild';

/** Loads from where this package is installed. It finds the package itself by its own name. */
export const ownRequire = createRequire(__filename);

const packageFolder = dirname(ownRequire.resolve('rtv-ts/package.json'));

/** RTV.js programs install it under that library's name. */
const PACKAGE_NAMES = ['rtv-ts'].concat(basename(packageFolder) === 'rtvjs' ? 'rtvjs' : []);

export const installedName = PACKAGE_NAMES.at(-1) as string;

export const mentionsPackage = (code: string): boolean =>
  PACKAGE_NAMES.some((name) => code.includes(name));

/** The package and the entry that a specifier names, such as `/read`; undefined if it is not ours. */
export function entryNamedBy(specifier: string): { name: string; entry: string } | undefined {
  const name = PACKAGE_NAMES.find((each) => `${specifier}/`.startsWith(`${each}/`));
  return name === undefined ? name : { name, entry: specifier.slice(name.length) };
}

export const isOwnFile = (file: string): boolean => file.startsWith(`${packageFolder}/dist/`);

/** A peer is loaded only once it is needed, so that importing the plugin needs none. */
function peer<Module>(name: string): Module {
  try {
    ownRequire.resolve(name);
  } catch (cause) {
    throw new Error(`rtv-ts/plugin needs ${name}. Run: npm install -D @babel/core@7 esbuild`, {
      cause,
    });
  }
  return ownRequire(name);
}

export const babel = (): typeof Babel => peer('@babel/core');
export const esbuild = (): typeof Esbuild => peer('esbuild');
