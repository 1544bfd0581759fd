import { basename } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Database, insertIfNew, keepLatest, Prisma } from '@skystack/database';
import type { HistoryRead, SolutionComputed } from '@skystack/events';
import { hasPositionStep } from '@skystack/solutions';
import { choosePosition } from '@skystack/stations';
import { siteOf } from '../settings-index';
import type { StationPosition } from '../station-position';
import { STORED, StoredLists } from './stored-forms';

interface Place {
  readonly days: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

type Listed = HistoryRead['positions'][number];

const CUBE = Prisma.sql`concat_ws(' ', round(x / 100)::bigint, round(y / 100)::bigint, round(z / 100)::bigint)`;

/** Counts these positions towards their places, or with a sign of −1 takes them off. */
const tally = (sign: number, positions: Prisma.Sql): Prisma.Sql => Prisma.sql`
  INSERT INTO scheduler_places AS old
  SELECT station, ${CUBE}, ${sign}::int, ${sign}::int * x, ${sign}::int * y, ${sign}::int * z, day FROM ${positions}
  ON CONFLICT (station, cube) DO UPDATE SET days = old.days + excluded.days, x = old.x + excluded.x,
    y = old.y + excluded.y, z = old.z + excluded.z, "firstDay" = least(old."firstDay", excluded."firstDay")`;

/** Where each station stands: by a coordinate file, or else by the place that most of its days were solved at. */
@Injectable()
export class PositionRepository {
  private knownCache?: StoredLists<Listed>;

  constructor(private readonly database: Database) {}

  async recordKnown({ source, positions }: HistoryRead, occurredAt: Date): Promise<void> {
    this.knownCache = undefined;
    const { version } = STORED.positions;
    await this.database.execute(
      keepLatest('scheduler_known_positions', { source }, { positions, version, occurredAt }),
    );
  }

  /**
   * All that can be read, in the order of their paths.
   * @throws UnreadableRow if one of these sites may have another
   */
  async known(sites: readonly string[] = []): Promise<readonly (Listed & { source: string })[]> {
    this.knownCache ??= new StoredLists(
      STORED.positions,
      (await this.database.client.schedulerKnownPositions.findMany({ orderBy: { source: 'asc' } })).map(
        (row) => ({
          ...row,
          data: row.positions,
        }),
      ),
    );
    return this.knownCache.concerning(sites);
  }

  async unreadableSources(): Promise<string[]> {
    await this.known();
    return this.knownCache?.unreadableSources ?? [];
  }

  /** True if the station's usual place may have changed: it has lost a day, or another has nearly as many. */
  async recordSolved(fact: SolutionComputed): Promise<boolean> {
    const { client } = this.database;
    const { station, day } = fact;
    const [x, y, z] = fact.xyz;
    const counts = !hasPositionStep(fact);
    const add = Prisma.sql`
      WITH added AS (${insertIfNew('scheduler_positions', { station, day, x, y, z })} RETURNING station, day, x, y, z)
      ${tally(1, Prisma.sql`added`)}`;
    let replaced = 0;
    if (!counts || (await this.database.execute(add)) === 0) {
      [replaced] = await client.$transaction([
        client.$executeRaw(
          tally(-1, Prisma.sql`scheduler_positions WHERE station = ${station} AND day = ${day}`),
        ),
        client.schedulerPosition.deleteMany({ where: { station, day } }),
        ...(counts ? [client.$executeRaw(add)] : []),
        client.schedulerPlace.deleteMany({ where: { station, days: { lte: 0 } } }),
      ]);
    }
    if (!counts) return replaced > 0;
    const [first, ...others] = await this.places(station, 2);
    return others.some(({ days }) => first.days - days <= 2);
  }

  async of(station: string): Promise<StationPosition | undefined> {
    const [listed, places] = await Promise.all([this.known([siteOf(station)]), this.places(station, 1)]);
    const known = choosePosition(listed, station);
    if (known) return { xyz: known.xyz, origin: `that of ${known.station} in ${basename(known.source)}` };
    const usual = places.at(0);
    return usual && { xyz: [usual.x, usual.y, usual.z], origin: "that of the station's other days" };
  }

  /** Cubes of 100 m with the most days first, and of equals the older. */
  private places(station: string, count: number): Promise<Place[]> {
    return this.database.rows`
      SELECT days, x / days AS x, y / days AS y, z / days AS z FROM scheduler_places WHERE station = ${station}
      ORDER BY days DESC, "firstDay" LIMIT ${count}`;
  }
}
