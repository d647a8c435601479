import { parseArgs } from 'node:util';
import { ENGINES } from './engines/index.js';
import { STYLES_PER_FILE, WORKLOADS } from './workload.js';

const PARTS = ['build', 'rebuild', 'size', 'dev', 'recalc', 'editor'];

const SLOW_SECONDS = 10;

export const HELP = `npm run bench -- [flags]

  --engines a,b    Of ${Object.keys(ENGINES).join(', ')}
                   (default: all). Ratios are of the first.
  --sizes a,b      Numbers of styles (default: 100,1000,10000). The dev, recalc and editor parts
                   take only the one nearest to 1000, and the other workloads are timed only at it.
  --workloads a,b  Of ${Object.keys(WORKLOADS).join(', ')} (default: all)
  --parts a,b      Of ${PARTS.join(', ')} (default: all)
  --rounds n       Rounds of everything (default: 3, but 1 of what takes over ${SLOW_SECONDS} s)
  --skip-rebuild   Use the mixcss that the last run built
  --profile        Also leave a .cpuprofile of one more mixcss build of each app

Tables go to stdout, progress to stderr. Apps, profiles and raw samples stay in .tmp/bench.
To build an app by hand, run ../../node_modules/.bin/vite build in its folder.`;

function choose(flag, text, allowed) {
  const chosen = text === undefined ? allowed : [...new Set(text.split(','))];
  const unknown = chosen.find((name) => !allowed.includes(name));
  if (unknown === undefined) return chosen;
  throw new Error(`--${flag} has '${unknown}'. It takes ${allowed.join(', ')}.`);
}

function count(flag, text, step = 1) {
  const number = Number(text);
  if (number > 0 && number % step === 0) return number;
  const allowed = step === 1 ? 'whole number' : `multiple of ${step}`;
  throw new Error(`--${flag} has '${text}'. It takes a positive ${allowed}.`);
}

export function readOptions() {
  const text = { type: 'string' };
  const toggle = { type: 'boolean' };
  const { values } = parseArgs({
    options: {
      engines: text,
      sizes: text,
      workloads: text,
      parts: text,
      rounds: text,
      'skip-rebuild': toggle,
      profile: toggle,
      help: toggle,
    },
  });
  const sizes = [...new Set((values.sizes ?? '100,1000,10000').split(','))].map((size) =>
    count('sizes', size, STYLES_PER_FILE),
  );
  const distance = (size) => Math.abs(Math.log(size / 1000));
  return {
    engines: choose('engines', values.engines, Object.keys(ENGINES)),
    workloads: choose('workloads', values.workloads, Object.keys(WORKLOADS)),
    parts: choose('parts', values.parts, PARTS),
    sizes,
    mainSize: sizes.toSorted((a, b) => distance(a) - distance(b))[0],
    rounds: count('rounds', values.rounds ?? '3'),
    slowSeconds: values.rounds === undefined ? SLOW_SECONDS : Infinity,
    rebuild: !values['skip-rebuild'],
    profile: values.profile,
    help: values.help,
  };
}
