import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

rmSync(here('dist'), { recursive: true, force: true });
await build({
  entryPoints: { dashboard: here('src/main.tsx'), style: here('src/style.css') },
  outdir: here('dist'),
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  // From their sources, since only ES modules can be shaken down to what the page uses.
  alias: Object.fromEntries(
    ['analysis', 'figures', 'formats', 'geodesy'].map((name) => [
      `@skystack/${name}`,
      here(`../../libs/${name}/src`),
    ]),
  ),
  external: ['node:*'],
  logLevel: 'warning',
});
cpSync(here('public'), here('dist'), { recursive: true });
cpSync(fileURLToPath(import.meta.resolve('world-atlas/countries-50m.json')), here('dist/countries.json'));
