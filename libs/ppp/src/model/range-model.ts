import type { Equipment } from '@skystack/formats';
import {
  addScaled,
  azimuthOf,
  DEGREE,
  dot,
  EARTH_ROTATION_RATE,
  elevationOf,
  norm,
  receiverAntennaRange,
  relativisticClockOffset,
  satelliteAntennaRange,
  scale,
  shapiroDelay,
  SPEED_OF_LIGHT,
  subtract,
  toInertial,
  toInertialFrame,
  toLocal,
  windUpCycles,
  type BodyAxes,
  type LocalFrame,
  type PhaseCentre,
  type Vector,
} from '@skystack/geodesy';
import { narrowLaneWavelength, type SignalPlan } from '@skystack/gnss';
import type { Sample } from '../cleaning/samples';
import type { SolveContext } from '../context/context';
import type { Site } from '../observations/site';
import type { Antennas, CombinedAntenna } from './antennas';
import { modelIonosphere, modelTroposphere, type IonosphereTerm } from './atmosphere';
import type { Troposphere } from './troposphere';
import { modelDisplacements, type Displacements } from './displacements';

/** The parts of a computed ionosphere-free phase, in metres. They add up. */
export interface RangeTerms {
  /** Marker to centre of mass, with light time and Earth rotation. */
  readonly geometry: number;
  readonly satelliteClock: number;
  readonly relativity: number;
  readonly shapiro: number;
  readonly satelliteAntenna: number;
  readonly eccentricity: number;
  readonly receiverAntenna: number;
  readonly solidTide: number;
  readonly oceanLoading: number;
  readonly poleTide: number;
  readonly hydrostaticDelay: number;
  /** In the phase only. */
  readonly windUp: number;
  /** Of the second order. The code has minus twice as much. */
  readonly ionosphere: number;
}

/** A satellite's antenna and attitude, and its wind-up in metres at the arc's sample before. */
export interface Transmitter {
  readonly antenna: CombinedAntenna;
  readonly body: BodyAxes;
  readonly windUp: number;
}

/** The terms that phase and code share. */
export function commonRange(terms: RangeTerms): number {
  const satellite = terms.satelliteClock + terms.relativity + terms.satelliteAntenna;
  const station =
    terms.eccentricity + terms.receiverAntenna + terms.solidTide + terms.oceanLoading + terms.poleTide;
  return terms.geometry + (satellite + station + terms.shapiro + terms.hydrostaticDelay);
}

/** The station at the moment of reception. Vectors are in the orbits' non-rotating frame, displacements local. */
export interface Reception {
  readonly time: number;
  readonly equipment: Equipment;
  readonly position: Vector;
  readonly frame: LocalFrame;
  readonly sun: Vector;
  readonly solidTide: Vector;
  readonly oceanLoading: Vector;
}

export interface Sighting {
  readonly satellite: Vector;
  readonly range: number;
  readonly rangeRate: number;
  /** The unit vector to the satellite, non-rotating and as east, north, up. */
  readonly direction: Vector;
  readonly local: Vector;
  readonly azimuth: number;
  readonly elevation: number;
}

function atSatellite(centre: PhaseCentre, { x, y, z }: BodyAxes, { direction }: Sighting): number {
  return satelliteAntennaRange(centre, [-dot(direction, x), -dot(direction, y), -dot(direction, z)]);
}

function atReceiver(
  centre: PhaseCentre,
  { orientationDegrees }: Equipment,
  { azimuth, elevation, local }: Sighting,
): number {
  if (orientationDegrees === 0) return receiverAntennaRange(centre, azimuth, elevation, local);
  return receiverAntennaRange(centre, azimuth - orientationDegrees * DEGREE, elevation);
}

/** Working in a non-rotating frame takes care of the Earth's rotation during the light time. */
export function sight({ state, sendTime }: Sample, reception: Reception): Sighting {
  // The pseudorange gave the send time to microseconds; the geometry gives it exactly.
  const lightTime = norm(subtract(state.position, reception.position)) / SPEED_OF_LIGHT;
  const satellite = addScaled(state.position, state.velocity, reception.time - lightTime - sendTime);
  const line = subtract(satellite, reception.position);
  const range = norm(line);
  const direction = scale(line, 1 / range);
  const local = toLocal(reception.frame, direction);
  const stationRate =
    EARTH_ROTATION_RATE * (direction[1] * reception.position[0] - direction[0] * reception.position[1]);
  const rangeRate = dot(direction, state.velocity) - stationRate;
  return {
    satellite,
    range,
    rangeRate,
    direction,
    local,
    azimuth: azimuthOf(local),
    elevation: elevationOf(local),
  };
}

/** Everything known in advance about a station's observations, after the IERS Conventions (2010). */
export class RangeModel {
  readonly troposphere: Troposphere;
  private readonly ionosphere: IonosphereTerm;
  private readonly displacements: Displacements;
  private readonly receivers: { equipment: Equipment; signal: string; antenna: CombinedAntenna }[] = [];

  constructor(
    private readonly site: Site,
    private readonly antennas: Antennas,
    private readonly context: SolveContext,
  ) {
    const { products, report } = context;

    report.applied('light-time-and-earth-rotation', products.orbitFileNames.join('; '));
    report.applied('satellite-clocks', products.clockFileName);
    report.applied('relativistic-clock', '−2r·v/c²');
    report.applied('shapiro-delay', 'IERS Conventions (2010)');
    report.applied('phase-wind-up', 'Wu et al. (1993)');
    report.applied('receiver-eccentricity', 'RINEX header');
    this.troposphere = modelTroposphere(site, context);
    this.ionosphere = modelIonosphere(site, context);
    this.displacements = modelDisplacements(site, context);
  }

  reception(time: number, equipment: Equipment): Reception {
    return {
      time,
      equipment,
      position: toInertial(this.site.position, time),
      frame: toInertialFrame(this.site.frame, time),
      sun: toInertial(this.displacements.sun(time), time),
      solidTide: this.displacements.solidTide(time),
      oceanLoading: this.displacements.oceanLoading(time),
    };
  }

  terms(
    sample: Sample,
    reception: Reception,
    sighting: Sighting,
    { antenna, body, windUp }: Transmitter,
  ): RangeTerms {
    const { plan } = sample.arc.pass;
    const { equipment } = reception;
    const { local, azimuth, elevation } = sighting;

    const travel = scale(sighting.direction, -1);
    const wavelength = narrowLaneWavelength(plan);
    return {
      geometry: sighting.range,
      satelliteClock: -SPEED_OF_LIGHT * sample.satelliteClock,
      relativity: -SPEED_OF_LIGHT * relativisticClockOffset(sample.state),
      shapiro: shapiroDelay(norm(sighting.satellite), norm(reception.position), sighting.range),
      satelliteAntenna: atSatellite(antenna.centre, body, sighting),
      eccentricity: -dot(local, equipment.eccentricity),
      receiverAntenna: atReceiver(this.receiver(equipment, plan).centre, equipment, sighting),
      solidTide: -dot(local, reception.solidTide),
      oceanLoading: -dot(local, reception.oceanLoading),
      poleTide: -dot(local, this.displacements.poleTide),
      hydrostaticDelay:
        this.troposphere.zenithHydrostaticDelay *
        this.troposphere.mapping.hydrostatic(local[2], reception.time),
      windUp: wavelength * windUpCycles(body, reception.frame, travel, windUp / wavelength),
      ionosphere: this.ionosphere(plan, reception.time, azimuth, elevation),
    };
  }

  /** The satellite's antenna counts only if the biases were made with it; otherwise they hold its mean effect. */
  wideLaneAntennas(
    { arc }: Sample,
    { equipment }: Reception,
    sighting: Sighting,
    { antenna, body }: Transmitter,
  ): number {
    const own = atReceiver(this.receiver(equipment, arc.pass.plan).wideLane, equipment, sighting);
    return this.context.products.phaseBiases?.antennaModel
      ? own + atSatellite(antenna.wideLane, body, sighting)
      : own;
  }

  private receiver(equipment: Equipment, plan: SignalPlan): CombinedAntenna {
    // From the end, where the present equipment is.
    for (let index = this.receivers.length - 1; index >= 0; index--) {
      const known = this.receivers[index];
      if (known.equipment === equipment && known.signal === plan.signal) return known.antenna;
    }
    const antenna = this.antennas.receiver(equipment, plan);
    this.receivers.push({ equipment, signal: plan.signal, antenna });
    return antenna;
  }
}
