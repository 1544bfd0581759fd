import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { brusDay, scratchFolder, skystack, startServing, until } from '../support/command';
import { describeWithData, sharedPath } from '../support/shared-data';

const addLink = (target, folder) => symlinkSync(target, join(folder, basename(target)));

describeWithData('up', () => {
  test('takes files as they arrive, waits for their products, and stops cleanly', async () => {
    const data = scratchFolder();
    writeFileSync(
      join(data, 'skystack.yaml'),
      'dataDir: .\nport: 0\nscanInterval: 0.2\nsettleTime: 0\nppp:\n  cutoffDegrees: 10\n',
    );
    const up = await startServing(['up', '--config', join(data, 'skystack.yaml')]);
    const { origin } = up;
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
    const list = async () => (await fetch(`${origin}/api/v1/stations`)).json();
    await until(async () => (await list()).stations[0].health === 'ok');
    expect(await list()).toMatchObject({
      stations: [{ station: 'BRUS', days: 1, firstDay: '2011-10-09', lastDay: '2011-10-09' }],
    });
    const upload = await fetch(`${origin}/api/v1/observations/brus2830.11d.gz`, {
      method: 'PUT',
      headers: { authorization: 'Bearer ' },
      body: readFileSync(brusDay(283)),
    });
    expect([upload.status, existsSync(join(data, 'uploads'))]).toEqual([403, false]);
    expect((await up.stop('SIGINT')).status).toBe(0);
  });
});
