import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SCIENCE = ['geodesy', 'formats', 'ppp', 'stacking', 'simulation', 'analysis'];
const SOURCES = ['libs/*/src/**/*.ts', 'services/*/src/**/*.{ts,tsx}'];
const SPECS = ['**/*.spec.ts'];

const BORDERS = {
  otherPackage: {
    regex: '^(\\.\\./)+([^./]+/)+(src|dist)(/|$)|^@skystack/[^/]+/',
    message: 'Import another package by its name, through its index.',
  },
  service: {
    group: ['@skystack/*-service', '@skystack/cli'],
    message: 'Services know each other only by events; cli alone starts them.',
  },
  database: {
    group: ['@skystack/database', '@prisma/*', 'pg'],
    message: 'Only scheduler and publisher touch PostgreSQL.',
  },
  nats: { group: ['@nats-io/*'], message: 'NATS is reached through @skystack/bus.' },
  impure: {
    regex: `^(?!\\.|@skystack/(${SCIENCE.join('|')})$|(node:(zlib|buffer)|astronomy-engine|fflate|ml-matrix|pure-rand|seek-bzip|@stdlib/.*)$)`,
    message: 'The science libraries are pure: no I/O, NestJS, NATS or Prisma.',
  },
};

function border(files, ...names) {
  const patterns = ['otherPackage', ...names].map((name) => BORDERS[name]);
  return { files, ignores: SPECS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default typescript.config(
  { ignores: ['**/dist', '**/generated', '**/.turbo', 'data', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', curly: ['error', 'multi-line'] } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: SOURCES,
    ignores: SPECS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ['./tsconfig.json', './services/dashboard/tsconfig.json'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Nest declares its plain option objects as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
  { files: [...SPECS, 'test/**/*.ts'], languageOptions: { globals: globals.jest } },

  border(SOURCES, 'service', 'database', 'nats'),
  border(['libs/bus/src/**/*.ts'], 'service', 'database'),
  border(['libs/database/src/**/*.ts', 'services/{scheduler,publisher}/src/**/*.ts'], 'service', 'nats'),
  border(['services/cli/src/**/*.ts'], 'nats'),
  border(
    SCIENCE.map((name) => `libs/${name}/src/**/*.ts`),
    'impure',
  ),
  {
    files: SCIENCE.map((name) => `libs/${name}/src/**/*.ts`),
    ignores: SPECS,
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'require'] },
  },
);
