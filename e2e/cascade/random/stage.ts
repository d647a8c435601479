// Runs in the browser. One element takes each style in turn, so one real mouse serves them all.
import type { Scene } from './scenes.ts';

type Declarations = Record<string, string>;

/** What the element, its `::before` and its child `<b>` should look like. */
export type Expected = readonly Declarations[];

/** What the built style file exports. */
interface Compiled {
  readonly styles: readonly (string | ((props: object) => string))[];
  readonly scopeClasses: readonly string[];
  readonly marker: string;
}

/** The functions that the test calls in the page. */
export interface Stage {
  arrange(scene: Scene): void;
  focus(scene: Scene): void;
  /** The differences for each style. */
  compare(scene: Scene, properties: string[], expected: Expected[]): string[][];
}

// The pads hold still under the mouse, whatever a style does to the element.
const pad = (id: string, left: number): string =>
  `<i id="${id}" tabindex="-1" style="position: fixed; top: 0; left: ${left}px; padding: 20px"></i>`;

// The twin would lack the browser's own focus ring, to whose offset WebKit adds.
const BODY = `
  <style>@layer { *, ::before { outline: medium solid currentcolor } }</style>
  <div id="outer"><div id="inner" style="container: panel / inline-size">
    <div id="outerMarked">${pad('outerPad', 100)}
      <div id="marked" tabindex="-1">${pad('markedPad', 50)}
        <div id="element" tabindex="-1">${pad('child', 0)}<b id="inside"></b></div>
        <div id="twin"><div id="twinBefore"></div><b id="twinInside"></b></div>
      </div>
    </div>
  </div></div>`;

const byId = (id: string): HTMLElement => document.getElementById(id)!;

function setAttributes(element: Element, values: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value) element.setAttribute(name, value);
    else element.removeAttribute(name);
  }
}

const COLOR = /rgba?\(([^)]*)\)|color\(srgb ([^)]*)\)/g;

/** The channels, 0 to 255, of every colour in a computed value. */
function channelsIn(value: string): number[] {
  return Array.from(value.matchAll(COLOR), ([, bytes, fractions]) => {
    const [r, g, b, alpha = 1] = (bytes ?? fractions)!.split(/[ ,/]+/).map(Number);
    return [...[r, g, b].map((channel) => channel! * (bytes ? 1 : 255)), alpha * 255];
  }).flat();
}

/** A font with no name, or one that is listed again, changes nothing. */
const fontsIn = (list: string): string =>
  [...new Set(list.replaceAll('"', '').split(', '))].filter(Boolean).join(', ');

/** Colours that are worked out at build time are rounded to bytes, and the browser's are not. */
function isSame(actual: string, expected: string): boolean {
  // A ring ends in an unseen shadow where the element has none.
  actual = actual.replace(', rgba(0, 0, 0, 0) 0px 0px 0px 0px', '');
  if (actual === expected) return true;
  const wanted = channelsIn(expected);
  return (
    actual.replace(COLOR, '') === expected.replace(COLOR, '') &&
    channelsIn(actual).every((channel, index) => Math.abs(channel - wanted[index]!) <= 2)
  );
}

/** Fills the page, and offers the stage to the test. */
export function mount({ styles, scopeClasses, marker }: Compiled): void {
  document.body.innerHTML = BODY;
  document.body.style.cssText = 'margin: 0; color: #123456; letter-spacing: 0.5px';
  const [element, twin, twinBefore] = [byId('element'), byId('twin'), byId('twinBefore')];
  byId('marked').className = byId('outerMarked').className = marker;

  const stage: Stage = {
    arrange(scene) {
      const holders = [
        [document.documentElement],
        [byId('outer')],
        [byId('inner')],
        [element, twin],
      ];
      scene.levels.forEach(({ brightness = '', dir, scope = -1 }, depth) => {
        for (const holder of holders[depth]!)
          setAttributes(holder, { dir, class: `${brightness} ${scopeClasses[scope] ?? ''}` });
      });
      for (const id of ['element', 'marked', 'outerMarked'] as const) {
        for (const name of ['aria-disabled', 'aria-selected', 'aria-invalid', 'data-open'] as const)
          setAttributes(byId(id), { [name]: scene[id].includes(name) ? 'true' : undefined });
      }
      setAttributes(document.documentElement, { 'data-platform': scene.platform });
      element.toggleAttribute('data-long-press', scene.longPress);
      byId('inner').style.width = `${scene.containerWidth}px`;
    },

    focus({ focus }) {
      (document.activeElement as HTMLElement).blur();
      if (focus) byId(focus).focus({ focusVisible: true } as FocusOptions);
    },

    compare({ props }, properties, expected) {
      const { className } = element;
      const pairs = [
        ['', getComputedStyle(element), twin],
        ['::before ', getComputedStyle(element, '::before'), twinBefore],
        ['> b ', getComputedStyle(byId('inside')), byId('twinInside')],
      ] as const;
      const differences = styles.map((style, index) => {
        element.className = `${className} ${typeof style === 'string' ? style : style(props)}`;
        // The browser normalises the expected values too, as inline styles of a twin.
        return pairs.flatMap(([label, actual, reference], part) => {
          reference.style.cssText = '';
          for (const [property, value] of Object.entries(expected[index]![part]!)) {
            if (!CSS.supports(property, value)) throw new Error(`Bad ${property}: ${value}`);
            reference.style.setProperty(property, value);
          }
          const wanted = getComputedStyle(reference);
          return properties.flatMap((property) => {
            const [is, should] = [actual, wanted].map((all) =>
              property === 'font-family' ? fontsIn(all.fontFamily) : all.getPropertyValue(property),
            );
            return isSame(is!, should!) ? [] : `${label}${property} is ${is}, not ${should}`;
          });
        });
      });
      element.className = className;
      return differences;
    },
  };
  Object.assign(window, { stage });
}
