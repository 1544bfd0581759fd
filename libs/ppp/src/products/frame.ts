/** The year of the ITRF behind a name such as IGS08, IGb14 or IGS20_2239; undefined for other names. */
export function frameYear(name: string | undefined): number | undefined {
  const digits = /^(?:IG[A-Z]|ITRF?)(\d\d)(?!\d)/i.exec(name ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits) + (Number(digits) < 80 ? 2000 : 1900);
}
