const { readdirSync, readFileSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { gzipped } = require('../../scripts/bundle');
const { write } = require('../support/apps');
const { install, pack, root, run, scratch } = require('../support/project');

const example = (name) => readFileSync(join(root, 'examples/checkout/src', name), 'utf8');
const PACKAGES = 'next@16.5.3 react@19 react-dom@19 @types/react@19 @types/node@20 typescript@5';

test('Next.js prints a reader through the loader', () => {
  const folder = scratch();
  try {
    const peers = ['@babel/core@7', 'esbuild'];
    const app = install(join(folder, 'app'), pack(folder), ...PACKAGES.split(' '), ...peers);
    write(app, {
      'forms/address.ts': example('address.ts'),
      'forms/checkout.rtv.ts': example('checkout.rtv.ts').replace('./address', '@/forms/address'),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { strict: true, paths: { '@/*': ['./*'] } },
      }),
      'app/layout.tsx': `export default function Layout({ children }: { children: React.ReactNode }) {
        return <html><body>{children}</body></html>; }`,
      'app/page.tsx': `'use client'; import { checkout } from '@/forms/checkout.rtv';
        export default function Page() { return <p>{checkout.tryRead(new FormData()).issues?.[0].message}</p>; }`,
      'next.config.mjs': `export default { turbopack: { rules: { '*.{ts,tsx}':
        { condition: { not: 'foreign' }, loaders: ['rtv-ts/plugin/loader'] } } } };`,
    });
    run(app, 'env', 'NEXT_TELEMETRY_DISABLED=1', 'NODE_ENV=production', 'npx', 'next', 'build');
    const chunks = join(app, '.next/static/chunks');
    const scripts = readdirSync(chunks).filter((name) => name.endsWith('.js'));
    const codes = scripts.map((name) => readFileSync(join(chunks, name), 'utf8'));
    expect(codes.join()).not.toMatch(/min is greater than max|Invalid option unknownKeys/);
    // Next.js keeps some unused classes of the check engine. With no plugin, the form takes 58 kB.
    const form = codes.find((code) => code.includes('that rtv-ts/plugin printed'));
    expect(gzipped(form)).toBeLessThan(24_000);
    expect(readFileSync(join(app, '.next/server/app/index.html'), 'utf8')).toContain(
      'Dieses Feld ist erforderlich',
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}, 600_000);
