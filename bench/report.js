import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import process from 'node:process';
import { ENGINES } from './engines/index.js';
import { RECALC_ELEMENTS } from './parts/recalc.js';
import { manifestOf, REPOSITORY } from './setup.js';

const number = (value, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** A table's columns are its metrics, for each workload and size that has them. */
const TABLES = [
  { part: 'build', title: 'Cold build, s', digits: 2, metrics: { seconds: '' } },
  {
    part: 'rebuild',
    title: 'Build again after editing a style, s',
    digits: 2,
    metrics: { rebuild: '' },
  },
  { part: 'build', title: 'Peak memory of the build, MB', digits: 0, metrics: { memory: '' } },
  { part: 'size', title: 'CSS + JavaScript, gzip kB', digits: 1, metrics: { gzip: '' } },
  { part: 'size', title: 'The first route alone, gzip kB', digits: 1, metrics: { firstRoute: '' } },
  { part: 'size', title: 'CSS, raw kB', digits: 1, metrics: { css: '' } },
  {
    part: 'dev',
    title: 'Dev server, ms until seen',
    digits: 0,
    metrics: { firstPaint: 'First paint', styleEdit: 'Style edit', tokenEdit: 'Token edit' },
  },
  {
    part: 'editor',
    title: 'Types, ms',
    digits: 0,
    metrics: { tsc: '`tsc`', firstCompletion: 'First completion', completion: 'Next completion' },
  },
  {
    part: 'recalc',
    title: `Style recalculation on a theme toggle over ${number(RECALC_ELEMENTS)} elements, ms`,
    digits: 1,
    metrics: { recalc: '' },
  },
];

function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

const SHAPES = { system: '', routes: ', 20 routes', distinct: ', distinct values' };

const groupOf = ({ size, kind }) => `${number(size)} styles${SHAPES[kind]}`;

function table({ part, title, digits, metrics }, apps, engines) {
  const columns = [...new Set(apps.map(groupOf))]
    .flatMap((group) =>
      Object.entries(metrics).map(([metric, name]) => ({
        heading: name ? `${name}, ${group}` : group,
        metric,
        measured: apps.filter((app) => groupOf(app) === group && app.samples[metric]),
      })),
    )
    .filter(({ measured }) => measured.length > 0);
  if (columns.length === 0) return [];

  function cell(engine, { metric, measured }) {
    const [app, subject] = [engine, engines[0]].map((each) =>
      measured.find((app) => app.engine === each),
    );
    if (!app) return '';
    const value = median(app.samples[metric]);
    const compared = subject && subject !== app && value > 0;
    const ratio = compared ? ` (${number(median(subject.samples[metric]) / value, 2)}×)` : '';
    return `${number(value, digits)}${app.slow.includes(part) ? '†' : ''}${ratio}`;
  }

  const rows = engines
    .map((engine) => [engine.label, ...columns.map((column) => cell(engine, column))])
    .filter(([, ...cells]) => cells.some(Boolean));
  return section(
    title,
    columns.map(({ heading }) => heading),
    rows,
  );
}

/** What is compared with Tailwind at a glance: a title, the engine, and the metric. */
const AGAINST_TAILWIND = [
  ['Cold build', 'mixcss', 'seconds'],
  ['Build again after editing a style', 'mixcss', 'rebuild'],
  ['Cold build, inline stylers', 'inline', 'seconds'],
  ['Build again, inline stylers', 'inline', 'rebuild'],
  ['First paint in dev', 'mixcss', 'firstPaint'],
  ['Style edit in dev', 'mixcss', 'styleEdit'],
  ['Token edit in dev', 'mixcss', 'tokenEdit'],
  ['Cold build, no styles at all', 'none', 'seconds'],
];

function againstTailwind(apps) {
  const system = apps.filter(({ kind }) => kind === 'system');
  const theirs = system.filter(({ engine }) => engine === ENGINES.tailwind);
  const rows = AGAINST_TAILWIND.map(([title, id, metric]) => [
    title,
    ...theirs.map(({ size, samples }) => {
      const ours = system.find((app) => app.engine === ENGINES[id] && app.size === size);
      const isMeasured = ours?.samples[metric] && samples[metric];
      return isMeasured
        ? `${number(median(ours.samples[metric]) / median(samples[metric]), 2)}×`
        : '';
    }),
  ]).filter(([, ...cells]) => cells.some(Boolean));
  return rows.length > 0
    ? section("Time, as a share of Tailwind's", theirs.map(groupOf), rows)
    : [];
}

function section(title, headings, rows) {
  const all = [['', ...headings], ['---', ...headings.map(() => '--:')], ...rows];
  return [`### ${title}`, all.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}

/** The results as Markdown. */
export function report(apps, options, versions) {
  const engines = options.engines.map((id) => ENGINES[id]);
  const software = {
    mixcss: manifestOf(REPOSITORY).version,
    Node: process.versions.node,
    ...versions,
  };
  const slow = apps.some((app) => app.slow.length > 0)
    ? ` † marks one round, of what took over ${options.slowSeconds} s.`
    : '';
  const rounds =
    options.rounds === 1 ? 'from one round' : `medians of ${options.rounds} interleaved rounds`;
  return [
    `Measured on ${type()} ${arch()}, ${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${number(totalmem() / 2 ** 30)} GB, with ${Object.entries(
      software,
    )
      .map((pair) => pair.join(' '))
      .join(', ')}.`,
    `Times are ${rounds}.${slow} In brackets is the figure of "${engines[0].label}" divided by that row's: under 1×, it takes less.`,
    ...againstTailwind(apps),
    ...TABLES.filter(({ part }) => options.parts.includes(part)).flatMap((each) =>
      table(each, apps, engines),
    ),
  ].join('\n\n');
}
