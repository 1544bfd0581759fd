import { z } from 'zod';
import { defineEvent, FACTS, type DataOf } from './definition';
import {
  daySchema,
  equipmentSchema,
  hashSchema,
  jobKey,
  passSchema,
  productSetSchema,
  RESULT_KINDS,
  stationSchema,
  storedFileSchema,
} from './values';

/** A new or changed file passed its checks. `file.name` is its path below the observation folder. */
export const ObservationIngested = defineEvent(
  FACTS,
  'observation.ingested',
  1,
  z.object({
    station: stationSchema,
    file: storedFileSchema,
    days: z.array(
      z.object({
        day: daySchema,
        firstSecond: z.number(),
        lastSecond: z.number(),
        equipment: z.array(equipmentSchema).readonly(),
      }),
    ),
  }),
);
export type ObservationIngested = DataOf<typeof ObservationIngested>;

/** A file cannot be used. Station and day are what its name suggests, if anything. */
export const ObservationRejected = defineEvent(
  FACTS,
  'observation.rejected',
  1,
  z.object({
    source: z.string(),
    station: stationSchema.nullable(),
    day: daySchema.nullable(),
    reason: z.string(),
  }),
);
export type ObservationRejected = DataOf<typeof ObservationRejected>;

/** A file has left the observation folder. Its stored copy stays. */
export const ObservationRemoved = defineEvent(
  FACTS,
  'observation.removed',
  1,
  z.object({ source: z.string() }),
);
export type ObservationRemoved = DataOf<typeof ObservationRemoved>;

export const ProductsReady = defineEvent(
  FACTS,
  'products.ready',
  1,
  z.object({ day: daySchema, products: productSetSchema }),
);
export type ProductsReady = DataOf<typeof ProductsReady>;

/** A day has observations and, so far, nothing to solve them with. */
export const ProductsMissing = defineEvent(
  FACTS,
  'products.missing',
  1,
  z.object({ day: daySchema, reason: z.string() }),
);
export type ProductsMissing = DataOf<typeof ProductsMissing>;

/** The solution is JSON, and the residuals are gzipped CSV. */
export const SolutionComputed = defineEvent(
  FACTS,
  'solution.computed',
  1,
  z.object({
    ...jobKey,
    pass: passSchema,
    solution: storedFileSchema,
    residuals: storedFileSchema,
  }),
);
export type SolutionComputed = DataOf<typeof SolutionComputed>;

/** `day` is the day the map is for, and `days` are those it was built from. */
export const MapBuilt = defineEvent(
  FACTS,
  'map.built',
  1,
  z.object({
    ...jobKey,
    days: z.array(daySchema).readonly(),
    missingDays: z.array(daySchema).readonly(),
    method: z.string(),
    inSample: z.boolean(),
    /** `gain` is that on left-out days; null for a map of one day. */
    layers: z.array(
      z.object({
        signal: z.string(),
        significant: z.boolean(),
        gain: z.number().nullable(),
        coverage: z.number(),
      }),
    ),
    map: storedFileSchema,
  }),
);
export type MapBuilt = DataOf<typeof MapBuilt>;

/** The job is parked: it runs again only when one of its inputs changes. */
export const JobFailed = defineEvent(
  FACTS,
  'job.failed',
  1,
  z.object({ ...jobKey, kind: z.enum(RESULT_KINDS), reason: z.string() }),
);
export type JobFailed = DataOf<typeof JobFailed>;

/** The jobs whose results are now a station-day's current ones. All its others are superseded. */
export const ResultsSelected = defineEvent(
  FACTS,
  'results.selected',
  1,
  z.object({
    station: stationSchema,
    day: daySchema,
    raw: hashSchema.nullable(),
    map: hashSchema.nullable(),
    corrected: hashSchema.nullable(),
  }),
);
export type ResultsSelected = DataOf<typeof ResultsSelected>;
