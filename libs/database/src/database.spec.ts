import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { scratchFolder } from '../../../test/support/command';
import { useServers } from '../../../test/support/servers';
import { Database, keepLatest, migrate } from './index';

describe('on a real PostgreSQL', () => {
  const servers = useServers('postgres');
  const packageFolder = join(__dirname, '..');

  test('services that start together apply each migration once', async () => {
    const applied = (await Promise.all([1, 2, 3].map(() => migrate(servers.DATABASE_URL)))).flat();
    expect(applied).toContain('0001_initial');
    expect(applied).toEqual([...new Set(applied)]);
  });

  // Prisma's JavaScript engine cannot read a live schema, so the schema is built anew and the catalogues compared.
  test('the migrations give exactly the Prisma schema', async () => {
    const diff = [
      'migrate',
      'diff',
      '--script',
      '--from-empty',
      '--to-schema-datamodel',
      'prisma/schema.prisma',
    ];
    const env = { ...process.env, DATABASE_URL: servers.DATABASE_URL, CHECKPOINT_DISABLE: '1' };
    const script = execFileSync(join(packageFolder, 'node_modules/.bin/prisma'), diff, {
      cwd: packageFolder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
    const client = new Client({ connectionString: servers.DATABASE_URL });
    await client.connect();
    await client.query(`CREATE SCHEMA fresh; SET search_path = fresh; ${script}`);
    const catalogue = async (schema) => {
      const { rows } = await client.query(
        `SELECT concat_ws(' ', table_name, column_name, udt_name, datetime_precision, is_nullable, replace(column_default, $1 || '.', '')) AS entry
           FROM information_schema.columns WHERE table_schema = $1
         UNION SELECT replace(indexdef, $1 || '.', '') FROM pg_indexes WHERE schemaname = $1 ORDER BY entry`,
        [schema],
      );
      return rows.map(({ entry }) => entry).filter((entry) => !entry.includes('_prisma_migrations'));
    };
    const [migrated, fresh] = [await catalogue('public'), await catalogue('fresh')];
    await client.end();
    expect(fresh.length).toBeGreaterThan(40);
    expect(migrated).toEqual(fresh);
  });

  test('a failing migration leaves no trace, and an edited or unknown one is refused', async () => {
    const folder = scratchFolder();
    await expect(migrate(servers.DATABASE_URL, folder)).rejects.toThrow('newer Skystack');
    cpSync(join(packageFolder, 'prisma/migrations'), folder, { recursive: true });
    mkdirSync(join(folder, '9999_broken'));
    writeFileSync(
      join(folder, '9999_broken/migration.sql'),
      'DROP TABLE scheduler_sources; SELECT nonsense;',
    );
    await expect(migrate(servers.DATABASE_URL, folder)).rejects.toThrow('nonsense');
    writeFileSync(join(folder, '0001_initial/migration.sql'), '-- edited');
    await expect(migrate(servers.DATABASE_URL, folder)).rejects.toThrow('has changed');
    expect(await migrate(servers.DATABASE_URL)).toEqual([]);
  });

  test('the latest fact stays, in whatever order facts come', async () => {
    const database = await Database.open(servers.DATABASE_URL);
    const table = database.client.schedulerSource;
    for (const time of [2, 3, 1, 3, 2]) {
      await keepLatest(table, { source: 'a' }, { state: `at ${time}`, occurredAt: new Date(time) });
    }
    const rows = await table.findMany();
    await database.onApplicationShutdown();
    expect(rows).toMatchObject([{ state: 'at 3' }]);
  });
});
