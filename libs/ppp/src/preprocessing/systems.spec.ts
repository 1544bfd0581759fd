import { Report } from '../report';
import { DEFAULT_PPP_SETTINGS } from '../settings';
import { plansFor } from '../signals';
import { plansBySatellite } from './systems';

test("a GLONASS channel is the header's, else the metadata's, else the satellite is left out", () => {
  const report = new Report();
  const metadata = [{ channelOf: (satellite) => ({ R01: 5, R02: -4 })[satellite] }];
  const plans = plansBySatellite(
    { tracks: new Map(['R01', 'R02', 'R03'].map((satellite) => [satellite, {}])) },
    { files: [{ glonassChannels: new Map([['R01', 1]]) }] },
    { plans: plansFor(['R']), products: { metadata, mjd: 60_000 }, settings: DEFAULT_PPP_SETTINGS, report },
  );
  // The GLONASS ICD: 1602 MHz, and 562.5 kHz for each channel.
  expect([...plans.values()].map(({ bands }) => bands[0].frequency)).toEqual([1602.5625e6, 1599.75e6]);
  expect(report.warnings).toMatchObject([{ message: expect.stringContaining('R03') }]);
});
