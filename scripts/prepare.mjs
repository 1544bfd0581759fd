// npm runs this for `npm pack` and for an install from git. pnpm runs it too, in the midst of our own set-up.
import { build, install } from './setup.mjs';

if (!process.env.SKYSTACK_SETTING_UP) {
  install();
  build();
}
