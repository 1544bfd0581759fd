import { SPEED_OF_LIGHT } from '@skystack/geodesy';
import type { SatelliteRecord } from '@skystack/formats';
import { FREQUENCIES, WAVELENGTHS } from './constellation';
import type { Random } from './random';

export const OBSERVATION_CODES = ['C1W', 'L1C', 'C2W', 'L2W'];

/** One frequency of a signal as it reaches the receiver, in metres. */
export interface Arrival {
  readonly phase: number;
  readonly code: number;
}

/** White noise of one frequency at the zenith, in metres. */
const PHASE_NOISE = 0.00055;
const CODE_NOISE = 0.12;
/** The chance of a slip at each epoch at the horizon; it falls by e every 10° or so. */
const SLIP_CHANCE = 0.006;
const DROPOUT_CHANCE = 0.01;
const OUTAGE_CHANCE_PER_DAY = 0.3;

/** The flaws of a receiver on one day: its clock, noise, slips and gaps. */
export class Receiver {
  private readonly drift: number;
  private readonly firstOffset: number;
  private readonly outage: readonly [number, number];
  private readonly ambiguities = new Map<string, number[]>();

  /** @param smoothPhase whether its millisecond clock steps show in the code alone */
  constructor(
    private readonly random: Random,
    private readonly roughness: number,
    private readonly smoothPhase: boolean,
  ) {
    this.drift = random.uniform(1.5e-8, 5e-8) * (random.uniform() < 0.5 ? -1 : 1);
    this.firstOffset = random.uniform(-4e-4, 4e-4);
    const start = random.uniform() < OUTAGE_CHANCE_PER_DAY ? random.uniform(3600, 80_000) : Infinity;
    this.outage = [start, start + random.uniform(300, 2400)];
  }

  isOff(secondOfDay: number): boolean {
    return secondOfDay >= this.outage[0] && secondOfDay < this.outage[1];
  }

  /** The clock runs free, and is stepped by a millisecond whenever it is half of one off. */
  clockAt(secondOfDay: number): { offset: number; phaseOffset: number } {
    const free = this.firstOffset + this.drift * secondOfDay;
    const offset = free - Math.round(free * 1000) / 1000;
    return { offset, phaseOffset: this.smoothPhase ? free : offset };
  }

  lose(satellite: string): void {
    this.ambiguities.delete(satellite);
  }

  /** Undefined where the signal drops out for this epoch. */
  record(
    satellite: string,
    secondOfDay: number,
    sinElevation: number,
    arrivals: readonly Arrival[],
  ): SatelliteRecord | undefined {
    const { random } = this;
    const weakness = this.roughness * Math.exp(-sinElevation / 0.17);
    if (random.uniform() < DROPOUT_CHANCE * weakness) return undefined;
    const held = this.ambiguities.get(satellite);
    const slips = held !== undefined && random.uniform() < SLIP_CHANCE * weakness;
    const cycles =
      held?.map((count) => count + (slips ? random.integer(-12, 12) : 0)) ??
      FREQUENCIES.map(() => random.integer(-1e5, 1e5));
    this.ambiguities.set(satellite, cycles);

    const { offset, phaseOffset } = this.clockAt(secondOfDay);
    const noise = this.roughness / sinElevation ** 0.6;
    const values = arrivals.flatMap(({ phase, code }, band) => [
      code + SPEED_OF_LIGHT * offset + random.normal(CODE_NOISE * noise),
      (phase + SPEED_OF_LIGHT * phaseOffset + random.normal(PHASE_NOISE * noise)) / WAVELENGTHS[band] +
        cycles[band],
    ]);
    // Receivers flag only some of their slips.
    return { satellite, values, lostLock: held === undefined || (slips && random.uniform() < 0.5) };
  }
}
