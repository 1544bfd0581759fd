// No container engine or cluster runs in the tests. They hold the files in deploy/ to the names that the code uses.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANES, QUEUES } from '@skystack/events';
import { parse, parseAllDocuments } from 'yaml';
import { ENTRY, ROOT } from '../../../test/support/command';
import { readSettings } from './configuration/settings-file';
import { readOverrides } from './configuration/variables';
import { SERVICE_NAMES } from './network/service-names';

const read = (path) => readFileSync(join(ROOT, 'deploy', path), 'utf8');
const manifests = ['services', 'workers'].flatMap((name) =>
  parseAllDocuments(read(`kubernetes/${name}.yaml`)).map((document) => document.toJS()),
);
const ofKind = (wanted) => manifests.filter(({ kind }) => kind === wanted);
const { services } = parse(read('compose.yaml'), { merge: true });

test('compose and Kubernetes each run every service once', () => {
  const commands = [
    Object.values(services)
      .filter(({ image }) => image === 'skystack')
      .map(({ command }) => command),
    ofKind('Deployment').map(({ spec }) => spec.template.spec.containers[0].args),
  ];
  for (const all of commands) {
    expect(all.map((command) => command.slice(0, 3).join(' ')).sort()).toEqual(
      SERVICE_NAMES.map((name) => `service ${name} --port`).sort(),
    );
  }
});

test('workers scale on every lane of every queue', () => {
  const triggers = ofKind('ScaledObject').flatMap(({ spec }) =>
    spec.triggers.map(({ metadata }) => [metadata.stream, metadata.consumer]),
  );
  expect(triggers).toEqual(QUEUES.flatMap(({ name }) => LANES.map((lane) => [name, lane])));
});

test('the settings and variables are valid', async () => {
  expect(await readSettings(join(ROOT, 'deploy/kubernetes/skystack.yaml'), {})).toMatchObject({
    dataDir: '/var/lib/skystack',
  });
  const warnings = [];
  expect(readOverrides(services.ingest.environment, (warning) => warnings.push(warning))).toHaveLength(3);
  expect(warnings).toEqual([]);
});

test.each(['Dockerfile', 'systemd/skystack.service', 'systemd/skystack@.service'])(
  '%s starts the built command',
  (path) => {
    expect(read(path)).toContain(ENTRY.replace(ROOT, '/opt/skystack'));
  },
);
