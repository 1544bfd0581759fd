/** RINEX 3 text with only the epochs at multiples of the interval, which must divide a minute. */
const thinned = (text, interval) =>
  text
    .split(/^(?=>)/m)
    .filter((epoch, index) => index === 0 || Number(epoch.slice(18, 29)) % interval === 0)
    .join('');

module.exports = { thinned };
