import { meanZenithDelay } from '@skystack/analysis';
import type { Correction, Solution } from '@skystack/ppp';
import { formatTable, millimetres, percent, SIMULATED_LABEL } from './table';

function correctionRows({ rmsBefore, rmsAfter, gain, regained, lost, shiftEnu }: Correction): string[][] {
  return [
    [
      'Map',
      `gain ${percent(gain)}, RMS ${millimetres(rmsBefore)} to ${millimetres(rmsAfter)} mm, ${regained} phases regained, ${lost} lost`,
    ],
    ['Shift E N U', `${shiftEnu.map(millimetres).join('  ')} mm from the solution without the map`],
  ];
}

export function solutionText(solution: Solution): string {
  const { position, epochs, phase, code, ambiguities, cleaning, warnings } = solution;
  const totals = solution.troposphere.zenith.map(({ total }) => total);
  const table = formatTable([
    [
      'Station',
      `${solution.station}, ${solution.day}, frame ${solution.frame} (${solution.analysisCentre} products)`,
    ],
    ['Antenna', solution.modelSources['receiver-antenna']],
    ['X Y Z', `${position.xyz.map((value) => value.toFixed(4)).join('  ')} m`],
    [
      'Lat Lon H',
      `${position.latitudeDegrees.toFixed(9)}°  ${position.longitudeDegrees.toFixed(9)}°  ${position.height.toFixed(4)} m`,
    ],
    ['Sigma E N U', `${position.sigmaEnu.map(millimetres).join('  ')} mm (formal)`],
    [
      'Zenith delay',
      `${meanZenithDelay(solution).toFixed(4)} m mean, ${Math.min(...totals).toFixed(4)} to ${Math.max(...totals).toFixed(4)} m`,
    ],
    [
      'Epochs',
      `${epochs.count}, ${epochs.first.slice(11)} to ${epochs.last.slice(11)} GPS time, ${solution.satellites.length} satellites`,
    ],
    [
      'Phase',
      `${phase.used} used, ${phase.rejected} rejected, RMS ${millimetres(phase.rms)} mm (${millimetres(phase.rmsAbove30)} mm above 30°)`,
    ],
    ['Code', `${code.used} used, ${code.rejected} rejected, RMS ${code.rms.toFixed(2)} m`],
    [
      'Ambiguities',
      `${ambiguities.total} float; ${cleaning.slipsRepaired} slips repaired, ${cleaning.slipsStartingArcs} not`,
    ],
    ...(solution.correction ? correctionRows(solution.correction) : []),
    ['Models', solution.models.join(', ')],
  ]);
  return [
    ...(solution.simulated ? [SIMULATED_LABEL] : []),
    table,
    ...warnings.map(({ message }) => `Warning: ${message}`),
  ].join('\n');
}
