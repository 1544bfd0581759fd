// Times are seconds from the simulation's first midnight.
import {
  addScaled,
  DEGREE,
  EARTH_GRAVITY_CONSTANT,
  EARTH_ROTATION_RATE,
  rotateAboutZ,
  scale,
  SECONDS_PER_DAY,
  SPEED_OF_LIGHT,
  TWO_PI,
  type OrbitState,
  type PhaseCentre,
  type Vector,
} from '@skystack/geodesy';
import { Random } from './random';

export const FREQUENCIES = [1575.42e6, 1227.6e6] as const;
export const WAVELENGTHS = FREQUENCIES.map((frequency) => SPEED_OF_LIGHT / frequency);

const SATELLITE_COUNT = 31;
const PLANES = 6;
/** The westward drift of GPS orbital planes through the Earth's flattening, in rad/s. */
const NODE_RATE = (-0.039 * DEGREE) / SECONDS_PER_DAY;
const NADIR_PATTERN_MILLIMETRES = [
  10.7, 10.1, 8, 4.6, 0.5, -3.8, -7.5, -9.7, -10.3, -9.5, -7.4, -4.1, 0.3, 6, 12.1,
];

export interface Satellite {
  readonly prn: string;
  readonly block: string;
  readonly antenna: PhaseCentre;
  /** Its ground track repeats this many seconds short of a day. */
  readonly repeatAdvance: number;
  /** In the non-rotating frame that is Earth-fixed at time zero. */
  readonly stateAt: (time: number) => OrbitState;
  /** Seconds, without the relativistic term. */
  readonly clockAt: (time: number) => number;
  /** What the published clock has wrong, in seconds. It stands for the orbit's error too. */
  readonly productErrorAt: (time: number) => number;
}

function keplerOrbit(index: number, repeatAdvance: number, random: Random): Satellite['stateAt'] {
  // Two revolutions in each repeat period.
  const meanMotion = (2 * TWO_PI) / (SECONDS_PER_DAY - repeatAdvance);
  const axis = Math.cbrt(EARTH_GRAVITY_CONSTANT / meanMotion ** 2);
  const eccentricity = random.uniform(0.001, 0.018);
  const inclination = (55 + random.normal(0.8)) * DEGREE;
  const plane = index % PLANES;
  const node = (TWO_PI * plane) / PLANES + random.normal(2 * DEGREE);
  const perigee = random.angle();
  const inPlane = Math.ceil((SATELLITE_COUNT - plane) / PLANES);
  const firstAnomaly =
    (TWO_PI * (Math.floor(index / PLANES) + plane / PLANES)) / inPlane + random.normal(8 * DEGREE) - perigee;
  const inOrbit = (angle: number): Vector => [
    Math.cos(angle),
    Math.sin(angle) * Math.cos(inclination),
    Math.sin(angle) * Math.sin(inclination),
  ];
  const major = scale(inOrbit(perigee), axis);
  const minor = scale(inOrbit(perigee + Math.PI / 2), axis * Math.sqrt(1 - eccentricity ** 2));
  return (time) => {
    const mean = (firstAnomaly + meanMotion * time) % TWO_PI;
    let anomaly = mean + eccentricity * Math.sin(mean);
    for (let round = 0; round < 2; round++) {
      anomaly -= (anomaly - eccentricity * Math.sin(anomaly) - mean) / (1 - eccentricity * Math.cos(anomaly));
    }
    const [sine, cosine] = [Math.sin(anomaly), Math.cos(anomaly)];
    const rate = meanMotion / (1 - eccentricity * cosine);
    const turn = node + NODE_RATE * time;
    return {
      position: rotateAboutZ(addScaled(scale(major, cosine - eccentricity), minor, sine), turn),
      velocity: rotateAboutZ(addScaled(scale(major, -sine * rate), minor, cosine * rate), turn),
    };
  };
}

export function createConstellation(seed: number): Satellite[] {
  const exactAdvance = SECONDS_PER_DAY - TWO_PI / (EARTH_ROTATION_RATE - NODE_RATE);
  return Array.from({ length: SATELLITE_COUNT }, (_, index) => {
    const random = new Random(seed, 'satellite', index);
    const repeatAdvance = exactAdvance + random.uniform(-5, 8);
    const pattern = {
      azimuthStepDegrees: 360,
      firstZenithDegrees: 0,
      zenithStepDegrees: 1,
      zenithCount: 15,
      values: NADIR_PATTERN_MILLIMETRES.map((value) => value / 1000),
    };
    const offset: Vector = [index % 2 === 0 ? 0.394 : 0, 0, random.integer(700, 1600) / 1000];
    const [bias, drift] = [random.uniform(-5e-4, 5e-4), random.normal(5e-12)];
    // Rough enough that clocks 5 minutes apart cannot be interpolated, as with real GPS.
    const flicker = random.wander(0.05 / SPEED_OF_LIGHT, 300, 20_000);
    return {
      prn: `G${String(index + 1).padStart(2, '0')}`,
      block: index % 2 === 0 ? 'BLOCK IIF' : 'BLOCK IIR-M',
      antenna: { offset, pattern, meanPattern: pattern },
      repeatAdvance,
      stateAt: keplerOrbit(index, repeatAdvance, random),
      clockAt: (time) => bias + drift * time + flicker(time),
      productErrorAt: random.wander(0.003 / SPEED_OF_LIGHT, 7000, 60_000),
    };
  });
}
