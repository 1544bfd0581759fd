import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BRUS_PRODUCTS, brusDay, scratchFolder, skystack, startSkystack, until } from '../support/command';
import { useServers } from '../support/servers';
import { describeWithData, sharedPath } from '../support/shared-data';

const addLink = (target, folder) => symlinkSync(target, join(folder, basename(target)));

describeWithData('up', () => {
  test('takes files as they arrive, waits for their products, and stops cleanly', async () => {
    const data = scratchFolder();
    writeFileSync(
      join(data, 'skystack.yaml'),
      'dataDir: .\nport: 0\nscanInterval: 0.2\nppp:\n  cutoffDegrees: 10\n',
    );
    const up = startSkystack(['up', '--config', join(data, 'skystack.yaml')]);
    await until(() => up.output.stderr.includes('Skystack is up'));
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(up.output.stderr)[0];
    expect((await fetch(`${origin}/healthz`)).status).toBe(200);
    expect(await skystack('up', '--data-dir', data)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('another skystack'),
    });

    addLink(brusDay(282), join(data, 'inbox/observations'));
    await until(() => up.output.stderr.includes('no orbit file (SP3) covers 2011-10-09'));
    for (const path of ['antex/igs08_1648.atx.gz', '2011-brus/igs/igs16570.sp3.gz']) {
      addLink(sharedPath(path), join(data, 'inbox/products'));
    }
    const published = join(data, 'published/BRUS/2011-10-09/BRUS_2011-10-09_raw.json');
    await until(() => existsSync(published));
    expect(JSON.parse(readFileSync(published, 'utf8')).settings.cutoffDegrees).toBe(10);
    expect(await (await fetch(`${origin}/api/v1/stations`)).json()).toEqual({
      stations: [{ station: 'BRUS', days: 1, firstDay: '2011-10-09', lastDay: '2011-10-09' }],
    });
    expect((await up.stop('SIGINT')).status).toBe(0);
  });
});

describeWithData('each service as a process of its own', () => {
  const servers = useServers('nats', 'postgres');

  test('workers need nothing but NATS_URL', async () => {
    const data = scratchFolder();
    const obs = join(data, 'obs');
    mkdirSync(obs);
    for (const day of [282, 283]) addLink(brusDay(day), obs);
    const { NATS_URL } = servers;
    const services = [
      startSkystack(['service', 'publisher', '--data-dir', data, '--port', '0'], servers),
      startSkystack(['service', 'scheduler', '--window', '1', '--method', 'cells'], servers),
      startSkystack(['service', 'stacking'], { NATS_URL }),
      startSkystack(['service', 'ppp'], { NATS_URL }),
      startSkystack(['service', 'products', ...BRUS_PRODUCTS], { NATS_URL }),
      startSkystack(['service', 'ingest', '--obs', obs], { NATS_URL }),
    ];
    const corrected = join(data, 'published/BRUS/2011-10-10/BRUS_2011-10-10_corrected.json');
    await until(() => existsSync(corrected));
    expect(JSON.parse(readFileSync(corrected, 'utf8'))).toMatchObject({
      pass: 'corrected',
      models: expect.arrayContaining(['sky-map']),
    });
    expect(
      (await Promise.all(services.map((service) => service.stop()))).map(({ status }) => status),
    ).toEqual([0, 0, 0, 0, 0, 0]);
  });
});
