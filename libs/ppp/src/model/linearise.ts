import { InputError } from '@skystack/formats';
import {
  DEGREE,
  SPEED_OF_LIGHT,
  sunGeometry,
  turnedWithin,
  yawLimitsOf,
  type PhaseCentre,
  type YawLimits,
} from '@skystack/geodesy';
import type { SolveContext } from '../context';
import { EquationsBuilder, type Ambiguity, type Equations } from '../estimation/equations';
import type { Arc } from '../preprocessing/arcs';
import { solveCodeClocks } from '../preprocessing/code-solution';
import type { SampledEpoch } from '../preprocessing/samples';
import { listed } from '../report';
import { Antennas } from './antennas';
import { computedCode, RangeModel, sight, type RangeTerms } from './range-model';
import type { Site } from './site';

/** Told every modelled observation's terms. The time is in seconds of the day. */
export type TermListener = (time: number, satellite: string, terms: RangeTerms) => void;

export interface Linearisation {
  readonly equations: Equations;
  readonly zenithHydrostaticDelay: number;
  /** Observations left out because their satellite was turning. */
  readonly turning: number;
}

/** What carries over from one sample of an arc to the next. */
interface ArcState {
  readonly centre: PhaseCentre;
  readonly yawLimits: YawLimits;
  ambiguity: Ambiguity;
  windUp: number;
  lastTime: number;
}

/** Computes the model, once, and gives observed minus computed for each usable observation. */
export function linearise(
  epochs: readonly SampledEpoch[],
  site: Site,
  context: SolveContext,
  listener?: TermListener,
): Linearisation {
  const antennas = new Antennas(context, site.station);
  const model = new RangeModel(site, antennas, context);
  const states = startArcs(epochs, antennas, context);
  const clocks = solveCodeClocks(epochs, site.position);
  const builder = new EquationsBuilder(epochs.reduce((sum, { samples }) => sum + samples.length, 0));
  context.report.applied('satellite-turns', 'data of noon, midnight and shadow turns left out');
  let turning = 0;

  epochs.forEach((epoch, index) => {
    const reception = model.reception(epoch.time - clocks[index], epoch.equipment);
    const receiverClock = SPEED_OF_LIGHT * clocks[index];
    builder.startEpoch({
      time: epoch.time,
      codeClock: clocks[index],
      phaseShiftMilliseconds: epoch.phaseShiftMilliseconds,
    });
    for (const sample of epoch.samples) {
      const state = states.get(sample.arc);
      const sighting = sight(sample, reception);
      if (!state || sighting.elevation < context.settings.cutoffDegrees * DEGREE) continue;
      const geometry = sunGeometry(sample.state, reception.sun);
      if (turnedWithin(state.yawLimits, geometry, 0)) {
        turning++;
        continue;
      }
      // Which way it turned is unknown, and with it a whole cycle of wind-up.
      if (turnedWithin(state.yawLimits, geometry, epoch.time - state.lastTime)) {
        state.ambiguity = { ...state.ambiguity };
      }
      const terms = model.terms(sample, reception, sighting, state);
      state.windUp = terms.windUp;
      state.lastTime = epoch.time;
      listener?.(epoch.time, sample.arc.pass.satellite, terms);
      const computed = computedCode(terms) + receiverClock;
      builder.add(state.ambiguity, {
        phase: sample.phase - computed - terms.windUp,
        code: sample.range - computed,
        azimuth: sighting.azimuth,
        elevation: sighting.elevation,
        wetMapping: model.mapping.wet(sighting.local[2]),
        rangeRate: sighting.rangeRate,
      });
    }
  });
  return { equations: builder.build(), zenithHydrostaticDelay: model.zenithHydrostaticDelay, turning };
}

function startArcs(
  epochs: readonly SampledEpoch[],
  antennas: Antennas,
  { report }: SolveContext,
): Map<Arc, ArcState> {
  const arcs = new Set<Arc>();
  for (const { samples } of epochs) for (const { arc } of samples) arcs.add(arc);
  const states = new Map<Arc, ArcState>();
  const unknown: string[] = [];
  for (const arc of arcs) {
    const { satellite, plan, times } = arc.pass;
    const antenna = antennas.satellite(satellite, plan, Math.max(0, times[arc.start]));
    if (!antenna) unknown.push(satellite);
    else {
      states.set(arc, {
        centre: antenna.centre,
        yawLimits: yawLimitsOf(antenna.block),
        ambiguity: { satellite, plan },
        windUp: 0,
        lastTime: times[arc.start],
      });
    }
  }
  if (states.size === 0) {
    throw new InputError(`${antennas.fileNames} has no antenna of the satellites observed on this day`);
  }
  if (unknown.length > 0) {
    report.warn(
      'satellite-antenna-missing',
      `left out for lack of an antenna in ${antennas.fileNames}: ${listed(unknown)}`,
    );
  }
  return states;
}
