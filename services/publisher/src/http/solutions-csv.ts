import type { SolutionItem } from '@skystack/api';
import { csvText } from '@skystack/formats';

type Column = (solution: SolutionItem) => string | number | undefined;

const COLUMNS: Readonly<Record<string, Column>> = {
  station: ({ station }) => station,
  day: ({ day }) => day,
  pass: ({ pass }) => pass,
  simulated: ({ simulated }) => Number(simulated),
  frame: ({ frame }) => frame,
  x_m: ({ xyz }) => xyz[0],
  y_m: ({ xyz }) => xyz[1],
  z_m: ({ xyz }) => xyz[2],
  sigma_east_m: ({ sigmaEnu }) => sigmaEnu[0],
  sigma_north_m: ({ sigmaEnu }) => sigmaEnu[1],
  sigma_up_m: ({ sigmaEnu }) => sigmaEnu[2],
  mean_zenith_delay_m: ({ meanZenithDelay }) => meanZenithDelay,
  phase_used: ({ phase }) => phase.used,
  phase_rejected: ({ phase }) => phase.rejected,
  phase_mean_m: ({ phase }) => phase.mean,
  phase_rms_m: ({ phase }) => phase.rms,
  gain: ({ correction }) => correction?.gain,
  antenna: ({ equipment }) => equipment.at(-1)?.antennaType,
  radome: ({ equipment }) => equipment.at(-1)?.radome,
  antenna_serial: ({ equipment }) => equipment.at(-1)?.antennaSerial,
  receiver: ({ equipment }) => equipment.at(-1)?.receiverType,
  warnings: ({ warnings }) => warnings.map(({ message }) => message).join(' | '),
};

const fieldOf = (value: string | number = ''): string =>
  typeof value === 'string' ? csvText(value) : String(Number(value.toFixed(6)));

export function solutionsCsv(solutions: readonly SolutionItem[]): string {
  const rows = solutions.map((solution) => Object.values(COLUMNS).map((column) => fieldOf(column(solution))));
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.join(',')}\n`).join('');
}
