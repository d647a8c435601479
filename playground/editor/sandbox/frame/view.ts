import { replay } from '../../../../src/runtime/index.ts';
import type { Compiled, Scene, Specimen, Stage, State } from '../protocol.ts';

const SVG = 'http://www.w3.org/2000/svg';
const STAR = 'm12 2 3 6.6 7 .8-5.2 4.8 1.5 7.1-6.3-3.6-6.3 3.6 1.5-7.1L2 9.4l7-.8z';
const LANDSCAPE =
  `<svg xmlns="${SVG}" width="240" height="160"><path d="M0 0h240v160H0z" fill="#bfe6f2"/>` +
  `<circle cx="180" cy="44" r="20" fill="#ffd54f"/>` +
  `<path d="M0 160 80 60l60 70 30-30 70 60z" fill="#0093b9"/></svg>`;

/** The attribute that turns each state on. The worker writes selectors for the `data-` ones. */
const ATTRIBUTES: Readonly<Record<State, string>> = {
  hover: 'data-hover',
  press: 'data-press',
  focus: 'data-focus',
  selected: 'aria-pressed',
  disabled: 'aria-disabled',
  error: 'aria-invalid',
};

const [stageSheet, userSheet] = document.querySelectorAll('style');
const floor = document.querySelector('body > div')!;
let scene: Scene | undefined;
let shown = '';

function contentOf({ kind, text, children }: Specimen): Element {
  if (kind === 'image') {
    const src = `data:image/svg+xml,${encodeURIComponent(LANDSCAPE)}`;
    return Object.assign(new Image(), { src, alt: 'A landscape' });
  }
  if (kind === 'icon') {
    const icon = document.createElementNS(SVG, 'svg');
    icon.setAttribute('viewBox', '0 0 24 24');
    icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', STAR);
    return icon;
  }
  const box = document.createElement('div');
  box.append(text, ...children.map(elementOf));
  return box;
}

function elementOf(specimen: Specimen): Element {
  const element = contentOf(specimen);
  element.setAttribute('class', specimen.className);
  return element;
}

/** A specimen that can take the focus, and plays its triggered animation when it is pressed. */
function pressable(specimen: Specimen): Element {
  const element = elementOf(specimen);
  element.setAttribute('role', 'button');
  element.setAttribute('tabindex', '0');
  if (!element.textContent) element.setAttribute('aria-label', specimen.className);
  element.addEventListener('click', () => void replay(element));
  element.addEventListener('keydown', (event) => {
    if (['Enter', ' '].includes((event as KeyboardEvent).key)) void replay(element);
  });
  return element;
}

function forceStates(): void {
  for (const element of floor.children) {
    for (const [state, attribute] of Object.entries(ATTRIBUTES)) {
      if (scene?.states.includes(state as State)) element.setAttribute(attribute, 'true');
      else element.removeAttribute(attribute);
    }
  }
}

/** Puts the frame into a theme, a brightness, a direction and forced states. */
export function showScene(stage: Stage, next: Scene): void {
  scene = next;
  stageSheet!.textContent ||= stage.css;
  const root = document.documentElement;
  root.className = `${stage.themes[scene.theme][scene.brightness]} ${scene.brightness}`;
  root.dir = scene.direction;
  forceStates();
}

/** Shows what the code compiled to. Elements that stay the same are kept, so they transition. */
export function showCompiled({ forcibleCss, scopes, specimens }: Compiled): void {
  userSheet!.textContent = forcibleCss;
  floor.className = scopes;
  if (shown === JSON.stringify(specimens)) return;
  shown = JSON.stringify(specimens);
  floor.replaceChildren(...specimens.map(pressable));
  forceStates();
}
