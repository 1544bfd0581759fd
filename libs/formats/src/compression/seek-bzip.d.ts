declare module 'seek-bzip' {
  export function decode(input: Buffer, output?: undefined, multistream?: boolean): Buffer;
}
