import { contextsOf, type VisualContext } from 'mixcss/testing';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { approve, changes, type Specimen } from '../../e2e/visual/approved.ts';
import { iris, moss } from '../kit/src/kit/theme.css.ts';
import { expect, test } from './example.ts';

const APPROVED = join(import.meta.dirname, 'kit-approved');
const SOURCES = join(import.meta.dirname, '../kit/src/kit');

const styles = {};
for (const file of readdirSync(SOURCES).filter((name) =>
  /(?<!base|shared|theme)\.css\.ts$/.test(name),
))
  Object.assign(styles, await import(join(SOURCES, file)));

/** For each styler that has variants: its part of parts.html, its element there, and its props. */
const STYLERS = {
  button: ['button', 'button', styles.buttonOptions],
  badge: ['badge', 'span', styles.badgeOptions],
  card: ['card', 'article'],
  input: ['fields', 'input'],
  selectTrigger: ['fields', '[role=combobox]'],
  checkbox: ['toggles', '[role=checkbox]'],
  switchTrack: ['toggles', '[role=switch]'],
  switchThumb: ['toggles', '[role=switch] > span'],
  tab: ['tabs', '[role=tab]:last-child'],
  tabPanel: ['tabs', '[role=tabpanel]'],
  tableFrame: ['table', '[role=group]'],
  tableRow: ['table', 'tbody tr'],
  cell: ['table', 'td', styles.cellOptions],
  headCell: ['table', 'th', styles.cellOptions],
  selectOption: ['select', '[role=option]:last-child'],
  menuItem: ['menu', '[role=menuitem]', styles.menuItemOptions],
  dialog: ['dialog', '[role=dialog]'],
  toast: ['toast', 'li'],
  toastStack: ['toast', 'ol'],
};

// Themes only change tokens. So each variant is drawn in one theme, and all parts at rest in each.
const LOOKS: VisualContext[] = Object.entries({ iris, moss }).flatMap(([name, theme]) =>
  (['light', 'dark'] as const).map((brightness) => ({
    name: `${name}-${brightness}`,
    theme,
    brightness,
  })),
);

/** The contexts of the stylers in one part, each named after its styler. The rest is drawn once. */
const variantsIn = (part: string): VisualContext[] =>
  Object.entries(STYLERS)
    .filter(([, [own]]) => own === part)
    .flatMap(([name, [, , options]], index) =>
      contextsOf(styles[name], options)
        .contexts.slice(index > 0 ? 1 : 0)
        .map((context) => ({ ...context, name: `${name}-${context.name}`, theme: iris })),
    );

/** Overlays are not among the parts at rest. A popper is placed by script, so it keeps its direction. */
const OVERLAY_LOOKS: Record<string, VisualContext[]> = {
  select: [LOOKS[3]!],
  menu: [LOOKS[3]!],
  tooltip: [LOOKS[0]!, LOOKS[3]!],
  dialog: [{ ...LOOKS[3], direction: 'rtl' }],
  toast: [{ ...LOOKS[3], direction: 'rtl' }],
};

/** The query and the contexts of each specimen. */
const SPECIMENS: Record<string, [string, VisualContext[]]> = {
  ltr: ['dir=ltr', LOOKS],
  rtl: ['dir=rtl', LOOKS],
};
for (const part of new Set([
  ...Object.values(STYLERS).map(([own]) => own),
  ...Object.keys(OVERLAY_LOOKS),
]))
  SPECIMENS[part] = [`part=${part}`, [...variantsIn(part), ...(OVERLAY_LOOKS[part] ?? [])]];

const element: Specimen['element'] = (stage, { name }) => {
  const selector = STYLERS[name!.split('-')[0]!]?.[1];
  return selector ? stage.locator(selector).first() : stage;
};

/** Declares the visual tests, for the build that `home` gives the address of. */
export function testLooks(home: () => string): void {
  for (const [name, [query, contexts]] of Object.entries(SPECIMENS)) {
    test(`${name} looks as approved`, async ({ page }, { config }) => {
      const specimen = {
        name,
        url: `${home()}parts.html?${query}`,
        stage: 'main',
        element,
        contexts,
      };
      if (['all', 'changed'].includes(config.updateSnapshots))
        await approve(page, specimen, APPROVED);
      expect(
        await changes(page, specimen, APPROVED),
        'If the change is meant, run `npm run test:integrations -- kit --update-snapshots`.',
      ).toEqual([]);
    });
  }

  test('the pictures cover every variant of every styler', () => {
    // `fieldBox` is only merged into others.
    const stylers = Object.keys(styles).filter(
      (name) => styles[name].resolve && name !== 'fieldBox',
    );
    const missed = stylers.flatMap((name) => {
      const { contexts, unreachable, skipped } = contextsOf(styles[name], STYLERS[name]?.[2]);
      const unlisted = name in STYLERS ? [] : contexts.slice(1).map((context) => context.name);
      return [...unreachable, ...skipped, ...unlisted].map((layer) => `${name}: ${layer}`);
    });
    expect(stylers).toEqual(expect.arrayContaining(Object.keys(STYLERS)));
    expect(missed).toEqual([]);
  });
}
