// A move that lasts, as the whole day's adjustment sees it.
import { Cholesky } from '@skystack/geodesy';
import { TrialUnknowns, type Fitted } from '../trial-unknowns';
import { correlatedVariance } from '../variance';
import type { Move } from './sudden-moves';
import { tidalParts } from './unmodelled-tide';

/** For each of these epochs, what a step there would come to. Only the wanted epochs cost a solution. */
export function trySteps(fitted: Fitted, wanted: ReadonlySet<number>): Map<number, Move> {
  const { width, partials } = fitted.design;
  const variance = correlatedVariance(fitted);
  const trial = new TrialUnknowns(fitted, 3);
  const steps = new Map<number, Move>();
  for (let epoch = fitted.equations.epochs.length - 1; steps.size < wanted.size && epoch > 0; epoch--) {
    trial.addEpoch(epoch, partials, width);
    const step = wanted.has(epoch) && trial.solve();
    if (step) {
      const { estimates, normal } = step;
      const move = { sizeEnu: [estimates[0], estimates[1], estimates[2]], normal: new Array<number>() };
      for (let at = 0; at < normal.length; at++) move.normal.push(normal[at] / variance);
      steps.set(epoch, move);
    }
  }
  return steps;
}

/**
 * The steps between the stays that the design has, by their first epoch at the new place.
 * @param lacksLoading leaves out of them what an ocean tide explains
 */
export function modelledSteps(fitted: Fitted, lacksLoading: boolean): Map<number, Move> {
  const { design, fit } = fitted;
  const variance = design.stays.length > 1 ? correlatedVariance(fitted) : NaN;
  const tidalPart = lacksLoading && design.stays.length > 1 ? tidalParts(fitted, variance) : undefined;
  return new Map(
    design.stays.slice(1).map(({ firstEpoch, east }, before) => {
      const unknowns = [design.stays[before].east, east].flatMap((first) => [first, first + 1, first + 2]);
      const both = fit.factor.inverse(unknowns);
      const tide = tidalPart?.(design.stays[before].east, east);
      const covariance = new Float64Array(9).map((_, at) => {
        const [i, j] = [Math.floor(at / 3), at % 3];
        return (
          variance *
            (both[6 * i + j] + both[6 * (i + 3) + j + 3] - both[6 * i + j + 3] - both[6 * (i + 3) + j]) +
          (tide?.covariance[at] ?? 0)
        );
      });
      const sizeEnu = [0, 1, 2].map(
        (axis) =>
          fit.estimates[unknowns[axis + 3]] - fit.estimates[unknowns[axis]] - (tide?.sizeEnu[axis] ?? 0),
      );
      return [
        firstEpoch,
        { sizeEnu, normal: [...(Cholesky.of(covariance, 3)?.inverse() ?? new Float64Array(9))] },
      ];
    }),
  );
}
