import { Body, HostTrouble, type Answer, type Request } from './transfer';

const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

function headersFor({ url: first, stamp }: Request, url: URL): Record<string, string> {
  const login = `${decodeURIComponent(first.username)}:${decodeURIComponent(first.password)}`;
  return {
    'user-agent': 'Skystack',
    // Otherwise a server may label a .gz file as encoded, and it would arrive unpacked.
    'accept-encoding': 'identity',
    ...(first.username &&
      url.origin === first.origin && { authorization: `Basic ${Buffer.from(login).toString('base64')}` }),
    ...(stamp && { [/^(W\/)?"/.test(stamp) ? 'if-none-match' : 'if-modified-since']: stamp }),
  };
}

function refusalOf({ status, headers }: Response): Error {
  const reason = `status ${status}`;
  if (status !== 429 && status < 500) return new Error(reason);
  const retryAfter = headers.get('retry-after') ?? '';
  const wait = /^\d+$/.test(retryAfter) ? 1000 * Number(retryAfter) : Date.parse(retryAfter) - Date.now();
  return new HostTrouble(reason, wait || 0);
}

/** The timeout is that of a silence, so a slow line may take as long as it needs. */
export async function getOverHttp(request: Request): Promise<Answer> {
  let url = request.url;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    await request.takeTurn(url);
    const next = await ask(request, url);
    if (!(next instanceof URL)) return next;
    if (!/^https?:$/.test(next.protocol)) {
      throw new Error(`redirected to ${next.protocol}, which is not HTTP`);
    }
    url = next;
  }
  throw new Error(`more than ${MOST_REDIRECTS} redirects`);
}

async function ask(request: Request, url: URL): Promise<Answer | URL> {
  const ending = new AbortController();
  const end = (): void => {
    ending.abort();
  };
  const silence = setTimeout(end, request.timeoutMilliseconds);
  const causeOf = (error: unknown): string =>
    ending.signal.aborted
      ? `nothing came for ${request.timeoutMilliseconds / 1000} s`
      : ((error as { cause?: Error }).cause?.message ?? '') || (error as Error).message;
  request.stopping.addEventListener('abort', end);
  try {
    const response = await fetch(url.origin + url.pathname + url.search, {
      headers: headersFor(request, url),
      redirect: 'manual',
      signal: ending.signal,
    }).catch((error: unknown) => {
      throw new HostTrouble(causeOf(error));
    });
    const { status, headers } = response;
    const location = headers.get('location');
    if (REDIRECTS.includes(status) && location) return new URL(location, url);
    if (status === 404 || status === 410) return { kind: 'absent' };
    if (status === 304 && request.stamp) return { kind: 'unchanged' };
    if (status !== 200) throw refusalOf(response);
    const body = new Body();
    try {
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        silence.refresh();
        body.add(chunk);
      }
    } catch (error) {
      throw new Error(`the transfer broke off after ${body.size} bytes: ${causeOf(error)}`);
    }
    return {
      kind: 'file',
      bytes: body.bytes(),
      stamp: headers.get('etag') ?? headers.get('last-modified') ?? '',
    };
  } finally {
    clearTimeout(silence);
    request.stopping.removeEventListener('abort', end);
    end();
  }
}
