import { destination, levels, pino, stdTimeFunctions, type Logger } from 'pino';

export type { Logger };

/** JSON lines on stderr. SKYSTACK_LOG_LEVEL overrides the level that the command chooses. */
export function createLogger(defaultLevel: 'info' | 'warn' | 'silent'): Logger {
  const level = process.env.SKYSTACK_LOG_LEVEL ?? defaultLevel;
  if (level !== 'silent' && !(level in levels.values)) {
    throw new Error(`SKYSTACK_LOG_LEVEL must be silent or one of ${Object.keys(levels.values).join(', ')}`);
  }
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination({ fd: 2, sync: true }),
  );
}
