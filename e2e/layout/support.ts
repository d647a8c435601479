import { expect, type EngineName, type Tab } from '../support/engines/index.ts';

/** An element: the source of its styler (or none), its attributes, and its children or HTML. */
export interface Node {
  readonly style?: string;
  readonly key?: string | undefined;
  readonly tag?: string;
  readonly attributes?: string;
  readonly children?: readonly (Node | string)[] | undefined;
}

export type Rectangle = Partial<Record<'x' | 'y' | 'w' | 'h', number>>;

type Rectangles = Readonly<Record<string, Rectangle>>;

/** A tree in a host, and the rectangles of its keyed nodes, measured from the top node. */
export interface Scene {
  readonly id: string;
  /** The inline CSS of the host. */
  readonly host: string;
  readonly dir?: string;
  readonly tree: Node;
  readonly expect: Rectangles;
  /** What an engine shows in place of `expect`. Each case is in docs/browser-support.md. */
  readonly differs?: Partial<Record<EngineName, Rectangles>> | undefined;
}

/** A host of one grid cell. */
export const cell = (place: string, [width, height] = [800, 600]): string =>
  `display: grid; grid-template: 100% / 100%; place-items: ${place}; width: ${width}px; height: ${height}px`;

/** The style file and the HTML of a page with all the scenes. */
export function pageOf(scenes: readonly Scene[]): [styles: string, body: string] {
  const styles: string[] = [];
  const html = (node: Node | string): string => {
    if (typeof node === 'string') return node;
    const { style, key, tag = 'div', attributes = '', children = [] } = node;
    if (style && !styles.includes(style)) styles.push(style);
    const name = style ? `class="{{s${styles.indexOf(style)}}}"` : '';
    return `<${tag} ${name} ${key ? `data-key="${key}"` : ''} ${attributes}>${children.map(html).join('')}</${tag}>`;
  };
  const body = scenes.map(
    ({ id, host, dir = 'ltr', tree }) =>
      `<div id="${id}" dir="${dir}" style="${host}">${html(tree)}</div>`,
  );
  const names = `$box, $flex, $stack, $with, Alignment, AlignmentDirectional, FlexBoxStyler, StackBoxStyler, css`;
  const exported = styles.map((style, index) => `export const s${index} = css(${style});`);
  return [[`import { ${names} } from 'mixcss';`, ...exported].join('\n'), body.join('')];
}

/** What differs by more than 0.1 px from what each scene expects, by scene. Runs in the page. */
export function measure(scenes: readonly Scene[]): Record<string, string[]> {
  const faults: Record<string, string[]> = {};
  for (const { id, expect: expected } of scenes) {
    const host = document.getElementById(id)!;
    const top = host.firstElementChild!.getBoundingClientRect();
    for (const [key, rectangle] of Object.entries(expected)) {
      const box = host.querySelector(`[data-key="${key}"]`)!.getBoundingClientRect();
      const actual = { x: box.x - top.x, y: box.y - top.y, w: box.width, h: box.height };
      for (const [side, value] of Object.entries(rectangle)) {
        const found = actual[side as 'x'];
        if (Math.abs(found - value) > 0.1)
          (faults[id] ??= []).push(`${key}.${side} is ${found}, not ${value}`);
      }
    }
  }
  return faults;
}

/** Builds the scenes, and expects all but those in `except` to be laid out as they say. */
export async function expectLayout(
  tab: Tab,
  scenes: readonly Scene[],
  except: readonly string[] = [],
): Promise<void> {
  await tab.render(...pageOf(scenes));
  const inEngine = scenes.map((one) => ({
    ...one,
    expect: one.differs?.[tab.engineName] ?? one.expect,
  }));
  const faults = await tab.evaluate(measure, inEngine);
  expect(faults).toEqual(Object.fromEntries(except.map((id) => [id, expect.any(Array)])));
}
