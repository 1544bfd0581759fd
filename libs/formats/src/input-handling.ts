export { LARGEST_FILE_BYTES } from './limits';
export { DAY_FORMS, mjdOfDayText } from './text/day-text';
export { decodeText, plainText } from './text/plain-text';
