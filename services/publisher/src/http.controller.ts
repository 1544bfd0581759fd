import { Controller, Get } from '@nestjs/common';
import { PublisherRepository, type StationSummary } from './repository';

@Controller()
export class HttpController {
  constructor(private readonly repository: PublisherRepository) {}

  @Get('api/v1/stations')
  async stations(): Promise<{ stations: StationSummary[] }> {
    return { stations: await this.repository.stations() };
  }
}
