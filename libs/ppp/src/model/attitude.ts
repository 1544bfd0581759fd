import {
  attitudeTowards,
  LARGEST_TURN_BETA,
  sunGeometry,
  toInertial,
  yawAngle,
  yawedAttitude,
  yawModelOf,
  yawUnsureWithin,
  type BodyAxes,
  type TabulatedAttitude,
  type Vector,
  type YawModel,
} from '@skystack/geodesy';
import type { Sample } from '../preprocessing/samples';

/** Follows one satellite's attitude along an arc: from the analysis centre's file, else by its block's law. */
export class AttitudeTracker {
  /** Its yaw was not sure at some time since the sample before, and with it a whole cycle of wind-up. */
  lostTrack = false;
  private readonly model: YawModel;
  private lastTime = NaN;

  constructor(
    satellite: string,
    block: string,
    private readonly table: TabulatedAttitude | undefined,
  ) {
    this.model = yawModelOf(block, satellite);
  }

  /** Undefined while the yaw is not sure. */
  axesAt({ state, sendTime }: Sample, sun: Vector): BodyAxes | undefined {
    const given = this.table?.xAxisAt(sendTime);
    const geometry = sunGeometry(state, sun);
    const mayTurn = !given && Math.abs(geometry.beta) < LARGEST_TURN_BETA;
    if (mayTurn && yawUnsureWithin(this.model, geometry, 0)) return undefined;
    this.lostTrack = mayTurn && yawUnsureWithin(this.model, geometry, sendTime - this.lastTime);
    this.lastTime = sendTime;
    if (mayTurn) return yawedAttitude(state, yawAngle(this.model, geometry));
    return attitudeTowards(state.position, given ? toInertial(given, sendTime) : sun);
  }
}
