import { InputError, type Warning } from '@skystack/formats';
import { gpsSecondsOfMjd, isoDayOfMjd, SECONDS_PER_DAY } from '@skystack/geodesy';
import type { ProductEntry } from './catalogue';
import { mayConcernDay, parseProductName } from './names';

/** The product files of one day. */
export interface ProductSet<File> {
  /** The day's own file first, then its neighbours. */
  readonly orbits: readonly File[];
  /** Empty where the clocks of the orbit file must serve. */
  readonly clocks: readonly File[];
  readonly rotation: readonly File[];
  /** Best first. */
  readonly biases: readonly File[];
  /** Attitude, ionosphere, satellite problems and metadata, and the GPT3 grid, where there are any. */
  readonly auxiliary: readonly File[];
  /** A later file wins. */
  readonly antex: readonly File[];
  readonly loading: readonly File[];
  readonly warnings: readonly Warning[];
}

export function mapProductSet<From, To>(set: ProductSet<From>, convert: (file: From) => To): ProductSet<To> {
  return {
    orbits: set.orbits.map(convert),
    clocks: set.clocks.map(convert),
    rotation: set.rotation.map(convert),
    biases: set.biases.map(convert),
    auxiliary: set.auxiliary.map(convert),
    antex: set.antex.map(convert),
    loading: set.loading.map(convert),
    warnings: set.warnings,
  };
}

export function filesOf<File>(set: ProductSet<File>): File[] {
  return [
    ...set.orbits,
    ...set.clocks,
    ...set.rotation,
    ...set.biases,
    ...set.auxiliary,
    ...set.antex,
    ...set.loading,
  ];
}

/** Sparser samples follow a turn worse than the yaw laws do. */
const LONGEST_ATTITUDE_INTERVAL = 120;

type Origin = Pick<ProductEntry, 'name' | 'centre'>;

const seriesOf = (entry: Origin): string | undefined => parseProductName(entry.name)?.series;

export function belongTogether(a: Origin, b: Origin): boolean {
  const [first, second] = [seriesOf(a), seriesOf(b)];
  return first !== undefined && second !== undefined ? first === second : a.centre === b.centre;
}

/** Sorts by a list of scores, highest first, and then by name, so that the order on disk never matters. */
function ranked<Entry extends ProductEntry>(
  entries: readonly Entry[],
  scores: (entry: Entry) => number[],
): Entry[] {
  return entries
    .map((entry) => ({ entry, score: scores(entry) }))
    .sort(
      (a, b) =>
        b.score.map((value, place) => value - a.score[place]).find((lead) => lead) ??
        (a.entry.name < b.entry.name ? -1 : 1),
    )
    .map(({ entry }) => entry);
}

/**
 * Chooses a day's products. Orbits and clocks come from one series of one centre: the one that covers most
 * of the day, then final before rapid, then the densest clocks, then CODE.
 */
export function selectProducts<Entry extends ProductEntry>(
  catalogue: readonly Entry[],
  mjd: number,
): ProductSet<Entry> {
  const start = gpsSecondsOfMjd(mjd);
  const end = start + SECONDS_PER_DAY;
  const ofKind = (kind: ProductEntry['kind']): Entry[] => catalogue.filter((entry) => entry.kind === kind);
  const overlap = (entry: Entry): number => Math.min(entry.end, end) - Math.max(entry.start, start);
  const covering = (kind: ProductEntry['kind']): Entry[] =>
    ofKind(kind).filter((entry) => overlap(entry) > 0);
  const hours = (entry: Entry): number => Math.round(overlap(entry) / 3600);
  // Clocks denser than 30 s cost time and change nothing at that sampling.
  const clockFor = (orbit: Entry): Entry | undefined =>
    ranked(
      covering('clock').filter((clock) => belongTogether(clock, orbit)),
      (clock) => [hours(clock), -Math.max(30, clock.interval), clock.interval],
    ).at(0);

  const problems = ofKind('unreadable')
    .filter((entry) => mayConcernDay(entry.name, mjd))
    .map((entry) => entry.problem ?? entry.name);
  const orbit = ranked(covering('orbit'), (entry) => [
    hours(entry),
    -['RAP', 'NRT', 'ULT', 'PRD'].indexOf(seriesOf(entry)?.slice(-3) ?? ''),
    -Math.max(30, (clockFor(entry) ?? entry).interval),
    Number(entry.centre === 'COD'),
  ]).at(0);
  if (!orbit) {
    throw new InputError([`no orbit file (SP3) covers ${isoDayOfMjd(mjd)}`, ...problems].join('; '));
  }

  const warnings: Warning[] = problems.map((problem) => ({
    code: 'product-unreadable',
    message: `${problem}; solved without this file`,
  }));
  const clock = clockFor(orbit);
  const foreignClock = covering('clock').at(0);
  if (!clock && foreignClock) {
    const message = `${foreignClock.name} is not of the same centre and series as ${orbit.name}, so the orbit file's own clocks are used`;
    warnings.push({ code: 'clock-file-not-used', message });
  }

  // A file that runs to 24:00 is dense enough to be interpolated to both its ends.
  const sameSeries =
    orbit.end >= end
      ? []
      : ofKind('orbit').filter((entry) => belongTogether(entry, orbit) && entry.interval === orbit.interval);
  const before = sameSeries.filter(
    (entry) => entry.start < orbit.start && entry.end >= orbit.start - orbit.interval,
  );
  const after = sameSeries.filter(
    (entry) => entry.end > orbit.end && entry.start <= orbit.end + orbit.interval,
  );
  const neighbours = [before, after].flatMap((entries) => ranked(entries, () => []).slice(0, 1));

  const centred = (entry: Entry): number =>
    Math.min(start - entry.start, entry.end - end, 2 * SECONDS_PER_DAY);
  return {
    orbits: [orbit, ...neighbours],
    clocks: clock ? [clock] : [],
    rotation: ranked(covering('rotation'), (entry) => [
      centred(entry),
      Number(seriesOf(entry) === seriesOf(orbit)),
    ]).slice(0, 1),
    biases: ranked(covering('bias'), (entry) => [
      Number(belongTogether(entry, orbit)),
      entry.start - entry.end,
    ]),
    auxiliary: [
      // The clocks hold the attitude that they were made with, so no other centre's will do.
      ...ranked(
        covering('attitude').filter(
          (entry) => belongTogether(entry, orbit) && entry.interval <= LONGEST_ATTITUDE_INTERVAL,
        ),
        (entry) => [hours(entry)],
      ).slice(0, 1),
      ...ranked(covering('ionosphere'), (entry) => [
        hours(entry),
        Number(belongTogether(entry, orbit)),
      ]).slice(0, 1),
      ...ranked([...covering('problems'), ...ofKind('metadata')], () => []),
      ...ranked(ofKind('gpt3'), () => []).slice(0, 1),
    ],
    antex: ranked(ofKind('antex'), () => []),
    loading: ranked(ofKind('loading'), () => []),
    warnings,
  };
}

/** Antenna and loading files that the user names take the place of any found among the products. */
export function withModelFiles<File>(
  set: ProductSet<File>,
  antex: readonly File[],
  loading: readonly File[],
): ProductSet<File> {
  return {
    ...set,
    antex: antex.length > 0 ? antex : set.antex,
    loading: loading.length > 0 ? loading : set.loading,
  };
}
