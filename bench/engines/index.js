import { COMPLETIONS } from './completions.js';
import { mixcss } from './mixcss.js';
import { none } from './none.js';
import { panda } from './panda.js';
import { stylex } from './stylex.js';
import { tailwind } from './tailwind.js';
import { vanillaExtract } from './vanilla-extract.js';

/**
 * - `emit` gives the files of a workload's app.
 * - `largest` is the most styles that it is timed with.
 * - `completion` is a long style to complete in an editor.
 * - `darkClass` is the root's class in the dark; an engine without one reads `data-theme`.
 * - `prepare` is a script that runs once, and is not timed.
 */
export const ENGINES = {
  mixcss: { label: 'mixcss', emit: mixcss, darkClass: 'dark', completion: COMPLETIONS.mixcss },
  plain: {
    label: 'mixcss, plain',
    emit: (workload) => mixcss(workload, { plugin: 'mix({ atomic: false })' }),
    darkClass: 'dark',
    largest: 1000,
    skipsDev: true,
  },
  short: {
    label: 'mixcss, short',
    emit: (workload) => mixcss(workload, { plugin: `mix({ classNames: 'short' })` }),
    darkClass: 'dark',
    skipsDev: true,
  },
  contrast: {
    label: 'mixcss, contrast',
    emit: (workload) => mixcss(workload, { plugin: `mix({ contrast: 'warn' })` }),
    darkClass: 'dark',
    skipsDev: true,
  },
  inline: {
    label: 'mixcss, inline',
    emit: (workload) => mixcss(workload, { ext: '.ts' }),
    darkClass: 'dark',
  },
  tailwind: { label: 'Tailwind', emit: tailwind },
  'vanilla-extract': {
    label: 'vanilla-extract',
    emit: vanillaExtract,
    completion: COMPLETIONS.vanillaExtract,
  },
  stylex: { label: 'StyleX', emit: stylex, largest: 1000 },
  panda: {
    label: 'Panda',
    emit: panda,
    completion: COMPLETIONS.panda,
    largest: 1000,
    prepare: ['@pandacss/dev/bin.js', 'codegen'],
  },
  none: { label: 'No styles', emit: none, unstyled: true },
};
