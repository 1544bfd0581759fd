// The command's bundle takes some 30 ms to compile, so the build leaves V8's bytecode beside it.
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire, wrap } from 'node:module';
import { dirname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

type ModuleCode = (
  exports: object,
  require: NodeJS.Require,
  module: { exports: object },
  fileName: string,
  folder: string,
) => void;

/** Bytecode serves only the build of Node that made it. */
const bytecodePath = (path: string): string => `${path}.${process.version}-${process.arch}.bytecode`;

const scriptOf = (path: string, cachedData?: Buffer): Script =>
  new Script(wrap(readFileSync(path, 'utf8')), { filename: path, cachedData });

export function writeBytecode(path: string): void {
  // By default V8 compiles a function when it is first called.
  setFlagsFromString('--no-lazy');
  const script = scriptOf(path);
  setFlagsFromString('--lazy');
  writeFileSync(bytecodePath(path), script.createCachedData());
}

/** As `require`. Without bytecode that V8 accepts, the same code is compiled from its text. */
export function requireCompiled(path: string): unknown {
  const bytecode = bytecodePath(path);
  // V8 would take the bytecode of any earlier text of the same length.
  const isCurrent = existsSync(bytecode) && statSync(bytecode).mtimeMs >= statSync(path).mtimeMs;
  const code = scriptOf(
    path,
    isCurrent ? readFileSync(bytecode) : undefined,
  ).runInThisContext() as ModuleCode;
  const module = { exports: {} };
  code(module.exports, createRequire(path), module, path, dirname(path));
  return module.exports;
}
