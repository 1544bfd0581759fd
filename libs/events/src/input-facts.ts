import { z } from 'zod';
import { defineEvent, FACTS, type DataOf } from './definition';
import {
  daySchema,
  equipmentIntervalSchema,
  equipmentSchema,
  productSetSchema,
  stationSchema,
  storedFileSchema,
} from './values';

/** Where a file came from: its absolute path, or `archive:STATION/DAY`. */
const source = z.string();

/** A new or changed file passed its checks. */
export const ObservationIngested = defineEvent(
  FACTS,
  'observation.ingested',
  1,
  z.object({
    station: stationSchema,
    source,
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
  z.object({ source, station: stationSchema.nullable(), day: daySchema.nullable(), reason: z.string() }),
);
export type ObservationRejected = DataOf<typeof ObservationRejected>;

/** The archives did not deliver a day. It is `awaited` if they may just not have it yet. */
export const ObservationMissing = defineEvent(
  FACTS,
  'observation.missing',
  1,
  z.object({ source, station: stationSchema, day: daySchema, reason: z.string(), awaited: z.boolean() }),
);
export type ObservationMissing = DataOf<typeof ObservationMissing>;

/** A file has left its folder. Its stored copy stays. */
export const ObservationRemoved = defineEvent(FACTS, 'observation.removed', 1, z.object({ source }));
export type ObservationRemoved = DataOf<typeof ObservationRemoved>;

/** What a site log or STA file now says of a station. Without intervals, it says nothing any more. */
export const StationDescribed = defineEvent(
  FACTS,
  'station.described',
  1,
  z.object({
    station: stationSchema,
    source,
    format: z.enum(['site-log', 'bernese-sta']),
    /** When a site log was prepared; empty if it does not say. */
    prepared: z.string(),
    intervals: z.array(equipmentIntervalSchema).readonly(),
  }),
);
export type StationDescribed = DataOf<typeof StationDescribed>;

/** One antenna's individual calibration, as an ANTEX file of its own. */
export const calibrationSchema = z.object({ type: z.string(), serial: z.string(), file: storedFileSchema });
export type Calibration = z.infer<typeof calibrationSchema>;

/** A file of the station history was read or removed. With a `problem`, what it said before still holds. */
export const HistoryRead = defineEvent(
  FACTS,
  'history.read',
  1,
  z.object({ source, problem: z.string().nullable(), calibrations: z.array(calibrationSchema) }),
);
export type HistoryRead = DataOf<typeof HistoryRead>;

export const ProductsReady = defineEvent(
  FACTS,
  'products.ready',
  1,
  z.object({ day: daySchema, products: productSetSchema }),
);
export type ProductsReady = DataOf<typeof ProductsReady>;

/** A day has observations and nothing to solve them with. It is `awaited` if the archive has not published it yet. */
export const ProductsMissing = defineEvent(
  FACTS,
  'products.missing',
  1,
  z.object({ day: daySchema, reason: z.string(), awaited: z.boolean() }),
);
export type ProductsMissing = DataOf<typeof ProductsMissing>;

/** A job's inputs have left the file store. Whoever supplied them stores and announces them again. */
export const InputsWanted = defineEvent(
  FACTS,
  'inputs.wanted',
  1,
  z.object({ station: stationSchema, day: daySchema, sources: z.array(source), products: z.boolean() }),
);
export type InputsWanted = DataOf<typeof InputsWanted>;

/** An operator asks for parked jobs and missing inputs to be tried again. Null is no limit. */
export const RetryRequested = defineEvent(
  FACTS,
  'retry.requested',
  1,
  z.object({ station: stationSchema.nullable(), from: daySchema.nullable(), to: daySchema.nullable() }),
);
export type RetryRequested = DataOf<typeof RetryRequested>;
