import fc from 'fast-check';

/** What a field may hold when a program has gone wrong. */
const WORDS = [
  ...[
    '',
    ' ',
    '0',
    '-1',
    '-0',
    '0.5',
    '.',
    '-',
    '+',
    '99',
    '999',
    '9999',
    '999999999',
    '1e9',
    '9e29',
    '1e308',
    '1e-320',
  ],
  ...['NaN', 'Inf', '*****', 'null', '[]', '{}', 'constructor', '__proto__', 'é', '\0', '\t', '\r', '\n'],
  ...['&', '3&', '9&9', '>', '"', ',', ';', ':', 'G99', 'X00', '31/12/2011', '0000:000:00000'],
];

const overwritten = (text, at, length, by) => text.slice(0, at) + by + text.slice(at + length);

function spanAround(text, at, isEdge) {
  let [start, end] = [at, at];
  while (start > 0 && !isEdge(text[start - 1])) start--;
  while (end < text.length && !isEdge(text[end])) end++;
  return [start, end - start];
}

const lineAt = (text, at) => spanAround(text, at, (character) => character === '\n');
/** The next one, since most of a file is blanks. */
const wordAt = (text, at) =>
  spanAround(text, at + Math.max(0, text.slice(at, at + 200).search(/\w/)), (sign) => /[\s,:]/.test(sign));

const MUTATIONS = {
  byte: (text, { at, size }) => overwritten(text, at, 1, String.fromCharCode(size)),
  digit: (text, { at, size }) => text.slice(0, at) + text.slice(at).replace(/\d/, String(size % 10)),
  cut: (text, { at }) => text.slice(0, at),
  remove: (text, { at, size }) => overwritten(text, at, 1 + size, ''),
  insert: (text, { at, word }) => overwritten(text, at, 0, word),
  word: (text, { at, word }) => overwritten(text, ...wordAt(text, at), word),
  /** Keeps the columns of the rest of the line. */
  field: (text, { at, word }) => {
    const [start, length] = wordAt(text, at);
    const width = Math.max(length, word.length);
    return overwritten(text, Math.max(0, start + length - width), width, word.padStart(width));
  },
  removeLine: (text, { at }) => {
    const [start, length] = lineAt(text, at);
    return overwritten(text, start, length + 1, '');
  },
  copyLine: (text, { at, other }) => {
    const [start, length] = lineAt(text, other);
    return overwritten(text, lineAt(text, at)[0], 0, text.slice(start, start + length + 1));
  },
  stretch: (text, { at, size }) => overwritten(text, at, 0, text.charAt(at).repeat(60 * size)),
};

/** Up to four changes, which fast-check shrinks to the fewest that still fail. */
export const mutations = fc.array(
  fc.record({
    kind: fc.constantFrom(...Object.keys(MUTATIONS)),
    place: fc.noBias(fc.nat(1e9)),
    otherPlace: fc.noBias(fc.nat(1e9)),
    size: fc.nat(255),
    word: fc.constantFrom(...WORDS),
  }),
  { minLength: 1, maxLength: 4 },
);

export function mutated(sample, changes) {
  const change = (text, { kind, place, otherPlace, ...rest }) =>
    MUTATIONS[kind](text, { at: place % (text.length + 1), other: otherPlace % (text.length + 1), ...rest });
  return Buffer.from(changes.reduce(change, sample.toString('latin1')), 'latin1');
}
