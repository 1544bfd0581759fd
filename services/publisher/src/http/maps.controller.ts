import { BadRequestException, Controller } from '@nestjs/common';
import { ROUTES, type AnswerOf, type MapItem, type ParametersOf } from '@skystack/api';
import { shiftIsoDay } from '@skystack/geodesy';
import { SummaryRepository } from '../repositories/summaries';
import { Analyst } from './analyst';
import type { Tagged } from './answer';
import { Lookup } from './lookup';
import { page } from './pages';
import { Serves } from './serves';

@Controller()
export class MapsController {
  constructor(
    private readonly lookup: Lookup,
    private readonly summaries: SummaryRepository,
    private readonly analyst: Analyst,
  ) {}

  @Serves(ROUTES.maps)
  async maps(asked: ParametersOf<'maps'>): Promise<AnswerOf<'maps'>> {
    await this.lookup.station(asked.station);
    const { items, next } = await page(asked, ['day'], ({ after, ...query }) =>
      this.summaries.list<MapItem>(['map'], { ...query, after: after && [...after, 'map'] }),
    );
    return { maps: items, next };
  }

  @Serves(ROUTES.map)
  async map({ station, day, format, cell }: ParametersOf<'map'>): Promise<Tagged> {
    if (cell && (format === 'json' || format === 'csv')) {
      throw new BadRequestException('cell: it applies only to the formats antex and bernese');
    }
    const result = await this.lookup.result(station, 'map', day);
    if (format === 'json') return this.lookup.asPublished(result);
    const choices = { kind: 'export', format, cell } as const;
    return this.analyst.answer([result], choices, async () => ({
      ...choices,
      map: await this.lookup.file(result),
    }));
  }

  @Serves(ROUTES.stability)
  async stability(asked: ParametersOf<'stability'>): Promise<Tagged> {
    const { station, from, to, signal } = asked;
    await this.lookup.station(station);
    const { items, next } = await page(asked, ['day'], (query) =>
      this.summaries.results(station, 'map', query),
    );
    const first = (await this.summaries.results(station, 'map', { from, to, take: 1 })).at(0);
    const isLaterPage = first && items.length > 0 && first.day < items[0].day;
    const previous =
      isLaterPage && (await this.summaries.latest(station, 'map', shiftIsoDay(items[0].day, -1)));
    const earlier = first && previous ? [first, previous] : [];
    const choices = { kind: 'stability', signal, next } as const;
    const answer = this.analyst.answer(
      [...earlier, ...items],
      { ...choices, count: items.length },
      async () => {
        const files = await Promise.all(earlier.map((result) => this.lookup.file(result)));
        return {
          ...choices,
          earlier: files.length > 0 ? { first: files[0], previous: files[1] } : undefined,
          maps: await Promise.all(
            items.map(async (map) => ({ day: map.day, file: await this.lookup.file(map) })),
          ),
        };
      },
    );
    return answer.before(next);
  }
}
