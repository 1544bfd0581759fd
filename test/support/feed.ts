import { get } from 'node:http';
import { once } from 'node:events';

/** A bare connection to the feed. It reads nothing until it is iterated, and ends when the loop is left. */
export async function openFeed(url, lastEventId?) {
  const headers = lastEventId === undefined ? {} : { 'last-event-id': lastEventId };
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  return (async function* () {
    let rest = '';
    for await (const text of response.setEncoding('utf8')) {
      const frames = (rest + text).split('\n\n');
      rest = frames.pop();
      for (const frame of frames) {
        const [, id, type, json] = /^id: (\d+)\nevent: (.*)\ndata: (.*)$/.exec(frame) ?? [];
        if (id) yield { id: Number(id), type, data: JSON.parse(json) };
      }
    }
  })();
}

export async function takeUntil(feed, isLast) {
  const events = [];
  for await (const event of feed) {
    if (isLast(event, events.push(event))) break;
  }
  return events;
}

/** Every event that the feed keeps. */
export async function wholeFeed(origin) {
  const [{ id: head }] = await takeUntil(await openFeed(`${origin}/api/v1/events`), () => true);
  return (await takeUntil(await openFeed(`${origin}/api/v1/events?after=0`), ({ id }) => id === head)).slice(
    1,
  );
}
