import { DEFAULT_PPP_SETTINGS } from '@skystack/ppp';
import { DEFAULT_MAP_SETTINGS, DEFAULT_WINDOW } from '@skystack/stacking';
import { planStation } from './plan';
import { selectResults } from './selection';

const stored = (hash, name = hash) => ({ hash, name });
const date = (day) => `2011-10-${10 + day}`;
const antenna = (antennaSerial) => ({ antennaSerial, eccentricity: [0, 0, 0], orientationDegrees: 0 });
const file = (day, change = {}) => ({
  day: date(day),
  file: stored(`obs${day}`),
  firstSecond: 0,
  lastSecond: 86_370,
  equipment: [antenna('a')],
  removed: false,
  ...change,
});
const productsOf = (orbit) => ({
  orbits: [stored(orbit)],
  clocks: [],
  rotation: [],
  biases: [],
  antex: [],
  loading: [],
  warnings: [],
});

/** A station whose jobs are done, or fail, as soon as they fall due. */
function station(days) {
  const knowledge = {
    station: 'BRUS',
    files: days.map((day) => file(day)),
    products: new Map([0, 1, 2, 3, 4, 5].map((day) => [date(day), productsOf('rapid')])),
    jobs: new Map(),
  };
  const settings = {
    ppp: DEFAULT_PPP_SETTINGS,
    map: DEFAULT_MAP_SETTINGS,
    window: { ...DEFAULT_WINDOW, days: 2 },
  };
  const plan = () => planStation(knowledge, settings);
  const work = (failing?) => {
    const worked = [];
    for (;;) {
      const due = plan().flatMap((day) =>
        ['raw', 'map', 'corrected']
          .filter((kind) => day[kind]?.state === 'due')
          .map((kind) => ({ kind, ...day[kind].job })),
      );
      if (due.length === 0) return worked.sort().join(' ');
      for (const { kind, day, jobId } of due) {
        const name = kind + day.at(-1);
        worked.push(name);
        knowledge.jobs.set(
          jobId,
          name === failing
            ? { state: 'failed', reason: 'bad' }
            : { state: 'done', result: { residuals: stored(jobId), map: stored(jobId) } },
        );
      }
    }
  };
  return { knowledge, settings, plan, work };
}

test('each job is due once, and a map waits for the raw solutions of its window', () => {
  const { plan, work } = station([0, 1, 2, 3]);
  expect(plan().map(({ map }) => map?.state)).toEqual([undefined, undefined, 'queued', 'queued']);
  expect(work()).toBe('corrected2 corrected3 map2 map3 raw0 raw1 raw2 raw3');
  expect(work()).toBe('');
});

test('a map takes the first-pass residuals of earlier days only', () => {
  const { plan, work } = station([0, 1, 2, 3]);
  work();
  const days = plan();
  expect(days[3].map.job.residuals).toEqual([days[1].raw.result.residuals, days[2].raw.result.residuals]);
});

test('a late day, or new products, recompute just what depends on them', () => {
  const { knowledge, plan, work } = station([0, 2, 3, 4, 5]);
  work();
  expect(plan()[1].map.job.missingDays).toEqual([date(1)]);
  knowledge.files.push(file(1));
  expect(work()).toBe('corrected2 corrected3 map2 map3 raw1');
  knowledge.products.set(date(4), productsOf('final'));
  expect(work()).toBe('corrected4 corrected5 map5 raw4');
});

test('a map setting leaves the raw solutions alone, and going back recomputes nothing', () => {
  const { settings, work } = station([0, 1, 2]);
  work();
  settings.map = { ...DEFAULT_MAP_SETTINGS, azimuthStepDegrees: 5 };
  expect(work()).toBe('corrected2 map2');
  settings.map = DEFAULT_MAP_SETTINGS;
  expect(work()).toBe('');
});

test('a renamed file, or a second copy, recomputes nothing', () => {
  const { knowledge, work } = station([0]);
  work();
  knowledge.files.push(file(0, { file: stored('obs0', 'renamed') }));
  expect(work()).toBe('');
});

test('a removed file counts until one still there covers its hours', () => {
  const { knowledge, plan } = station([]);
  const used = () => plan()[0].raw.job.observations.map(({ hash }) => hash);
  knowledge.files.push(
    file(0, { file: stored('morning'), lastSecond: 43_170, removed: true }),
    file(0, { file: stored('evening'), firstSecond: 43_200 }),
  );
  expect(used()).toEqual(['morning', 'evening']);
  knowledge.files.push(file(0, { file: stored('whole') }));
  expect(used()).toEqual(['evening', 'whole']);
});

test('a failed day and a day without products hold up no other', () => {
  const { knowledge, plan, work } = station([0, 1, 2, 3, 4]);
  knowledge.products.set(date(4), 'no orbit');
  expect(work('raw2')).toBe('corrected3 map2 map3 map4 raw0 raw1 raw2 raw3');
  expect(plan()[4].raw).toEqual({ state: 'blocked', reason: 'no orbit' });
});

test('an old result stays current until its successor is done or has failed', () => {
  const { knowledge, plan, work } = station([0]);
  work();
  const first = selectResults(plan()[0], undefined);
  expect(first.raw).toBe(plan()[0].raw.job.jobId);
  knowledge.products.set(date(0), productsOf('final'));
  expect(selectResults(plan()[0], first)).toEqual(first);
  work('raw0');
  expect(selectResults(plan()[0], first).raw).toBeNull();
});

test('pieces of one day with two antennas make it a day of change', () => {
  const { knowledge, plan, work } = station([0, 1, 2]);
  knowledge.files.push(
    ...[2, 3, 4, 5].map((day) =>
      file(day, { file: stored(`new${day}`), firstSecond: 40_000, equipment: [antenna('b')] }),
    ),
  );
  expect(work()).toBe('corrected5 map5 raw0 raw1 raw2 raw3 raw4 raw5');
  expect(plan()[5].map.job.equipment).toEqual(antenna('b'));
});
