/** The records of a SINEX or SINEX_TRO block, without comments and trailing blanks. */
export function recordsOf(text, name) {
  const lines = text.split(/\r?\n/).map((line) => line.trimEnd());
  const [start, end] = ['+', '-'].map((sign) => lines.indexOf(sign + name));
  if (start < 0 || end < start) throw new Error(`there is no block ${name}`);
  return lines.slice(start + 1, end).filter((line) => !line.startsWith('*'));
}

export const wordsOf = (text, name) => recordsOf(text, name).map((line) => line.trim().split(/ +/));
