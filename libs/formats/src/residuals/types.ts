/** Post-fit phase residuals, observed minus computed, as columns of equal length. */
export interface Residuals {
  readonly station: string;
  /** GPS seconds. */
  readonly times: Float64Array;
  readonly satellites: readonly string[];
  /** The frequency pair, such as `G:L1/L2`. */
  readonly signals: readonly string[];
  readonly azimuthsDegrees: Float64Array;
  readonly elevationsDegrees: Float64Array;
  readonly values: Float64Array;
  /** Scaled to one frequency at the zenith. */
  readonly normalized: Float64Array;
  /** 0 where screening rejected the observation. */
  readonly used: Uint8Array;
}
