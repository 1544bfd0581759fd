import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BUILT = join(__dirname, '../../../../../dist/cli/commands/ppp/compiled.js');
const folder = mkdtempSync(join(tmpdir(), 'skystack-bytecode-'));
const path = join(folder, 'answer.js');
afterAll(() => rmSync(folder, { recursive: true }));

// Each in a process of its own, since V8 remembers what it has compiled.
const inNode = (call) =>
  execFileSync(process.execPath, ['-p', `require(process.argv[1]).${call}`, BUILT, path], {
    encoding: 'utf8',
  });
const answer = () => inNode('requireCompiled(process.argv[2]).answer()').trim();
const write = (number) => writeFileSync(path, `exports.answer = () => require('node:path').sep + ${number};`);

test('bytecode is used while it is current, and the text when it is missing, older or refused', () => {
  write(1);
  expect(answer()).toBe('/1');
  inNode('writeBytecode(process.argv[2])');
  const bytecode = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.bytecode')),
  );
  const made = statSync(bytecode).mtimeMs / 1000;
  write(2);
  utimesSync(path, made - 1, made - 1);
  expect(answer()).toBe('/1');
  utimesSync(path, made + 1, made + 1);
  expect(answer()).toBe('/2');
  writeFileSync(bytecode, 'no bytecode');
  utimesSync(bytecode, made + 2, made + 2);
  expect(answer()).toBe('/2');
});
