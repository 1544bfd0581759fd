import { z } from 'zod';

export interface StreamDefinition {
  readonly name: string;
  readonly subjectPrefix: string;
  /** A work queue forgets a message once it is acknowledged; facts stay, for anyone to replay. */
  readonly workQueue: boolean;
}

export const FACTS: StreamDefinition = {
  name: 'SKYSTACK_FACTS',
  subjectPrefix: 'skystack.facts',
  workQueue: false,
};
export const PPP_JOBS: StreamDefinition = {
  name: 'SKYSTACK_PPP_JOBS',
  subjectPrefix: 'skystack.jobs.ppp',
  workQueue: true,
};
export const STACK_JOBS: StreamDefinition = {
  name: 'SKYSTACK_STACK_JOBS',
  subjectPrefix: 'skystack.jobs.stack',
  workQueue: true,
};
export const STREAMS = [FACTS, PPP_JOBS, STACK_JOBS] as const;

export interface EventDefinition<Data> {
  readonly type: string;
  readonly version: number;
  readonly stream: StreamDefinition;
  readonly schema: z.ZodType<Data>;
}

export type DataOf<Definition> = Definition extends EventDefinition<infer Data> ? Data : never;

export const envelopeSchema = z.object({
  type: z.string(),
  version: z.int().positive(),
  occurredAt: z.iso.datetime(),
  data: z.unknown(),
});

export type Envelope = z.infer<typeof envelopeSchema>;

export function defineEvent<Data>(
  stream: StreamDefinition,
  type: string,
  version: number,
  schema: z.ZodType<Data>,
): EventDefinition<Data> {
  return { stream, type, version, schema };
}

/** The last token is the station, or `_` for an event of no one station. */
export function subjectOf<Data>(definition: EventDefinition<Data>, data: Data): string {
  return `${definition.stream.subjectPrefix}.${definition.type}.${(data as { station?: string | null }).station ?? '_'}`;
}
