import { UploadGate } from './upload-gate';

test('the upload after 3000 in a minute is told how long to wait', async () => {
  let now = 0;
  const gate = new UploadGate(() => now);
  const upload = () => gate.admit(() => Promise.resolve('stored'));
  for (; now < 30_000; now += 10) await upload();
  await expect(upload()).rejects.toMatchObject({ retryAfterSeconds: 30 });
  now = 60_000;
  expect(await upload()).toBe('stored');
  await expect(upload()).rejects.toThrow('at most 3000 uploads a minute');
});

test('uploads in progress share 2 GB, which each gives back however it ends', async () => {
  const gate = new UploadGate();
  const upload = (bytes, meanwhile = () => Promise.resolve('stored')) =>
    gate.admit((hold) => {
      hold(bytes);
      return meanwhile();
    });
  await expect(upload(1.5e9, () => upload(0.6e9))).rejects.toThrow('may hold 2000 MB together');
  expect(await upload(1.5e9, () => upload(0.5e9))).toBe('stored');
});
