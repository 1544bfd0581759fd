import { mjdOfIsoDay } from '@skystack/geodesy';
import { addressOf, dailyPaths, modelPaths } from './paths';

const first = (series, part, day) => dailyPaths(series, part, mjdOfIsoDay(day), {})[0];

test("CODE's names change with GPS week 2238", () => {
  expect(
    ['2022-11-26', '2022-11-27'].flatMap((day) =>
      ['orbit', 'clock', 'ionosphere'].map((part) => first('final', part, day)),
    ),
  ).toEqual([
    'CODE/2022/COD22376.EPH.Z',
    'CODE/2022/COD22376.CLK.Z',
    'CODE/2022/CODG3300.22I.Z',
    'CODE/2022/COD0OPSFIN_20223310000_01D_05M_ORB.SP3.gz',
    'CODE/2022/COD0OPSFIN_20223310000_01D_30S_CLK.CLK.gz',
    'CODE/2022/COD0OPSFIN_20223310000_01D_01H_GIM.INX.gz',
  ]);
  expect(first('rapid', 'orbit', '2023-01-01')).toBe('CODE/COD0OPSRAP_20230010000_01D_05M_ORB.SP3');
  expect(['2022-11-26', '2022-11-27'].map((day) => modelPaths('antex', mjdOfIsoDay(day), {})[0])).toEqual([
    'BSWUSER52/GEN/I14.ATX',
    'BSWUSER54/REF/I20.ATX',
  ]);
});

test('a mirror may have the layout and the spelling of an IGS data centre', () => {
  const address = (day) =>
    addressOf('ftp://host/products/{week}/{igsName}', first('final', 'orbit', day), mjdOfIsoDay(day));
  expect(['2011-10-09', '2024-02-04'].map(address)).toEqual([
    'ftp://host/products/1657/cod16570.eph.Z',
    'ftp://host/products/2300/COD0OPSFIN_20240350000_01D_05M_ORB.SP3.gz',
  ]);
});
