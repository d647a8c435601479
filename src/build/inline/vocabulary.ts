import * as api from '../../core/api/index.ts';
import { isStyler } from '../../core/stylers/data.ts';
import { Prop } from '../../core/values/prop.ts';

/** The entry points that the transform knows. */
export const ENGINE = 'mixcss';
export const CLASSIC = 'mixcss/classic';
export const REACT = 'mixcss/react';

// prettier-ignore
const CLASSIC_VARIANTS = [
  'Hover', 'Press', 'LongPress', 'Focus', 'Disabled', 'Enabled', 'Selected', 'Error',
  'Dark', 'Light', 'Portrait', 'Landscape', 'XSmall', 'Small', 'Medium', 'Large',
  'Mobile', 'Tablet', 'Desktop', 'RTL', 'LTR', 'Not', 'Breakpoint',
];

/** The exports of `mixcss/classic`, each as a value of its kind, so that it loads only if it is used. */
const classic = {
  ...api,
  ...Object.fromEntries(CLASSIC_VARIANTS.map((name) => [`on${name}`, api.$on.hover])),
  $flexbox: api.$flex,
  NamedVariant: api.Variant,
};

/** The exports of an entry point that holds the engine. Any other specifier has none. */
export function engineAt(specifier: unknown): Readonly<Record<string, unknown>> | undefined {
  return specifier === ENGINE ? api : specifier === CLASSIC ? classic : undefined;
}

/** Calls whose result is ready for the browser, so that a chain ends with them. */
export const COMPILES = /^(?:css|globalCss|recipe|override|MixScope|defineTheme|Marker|mixWidget)$/;

/** Calls whose arguments may choose between stylers while the app runs. */
export const TAKES_CHOICES = /^(?:css|override|merge|Style)$/;

/** Whether a member of a token's reference or of a colour needs the engine. */
export function isDirective(name = ''): boolean {
  return (name in Prop.prototype && !(name in Object.prototype)) || /^shade\d+$/.test(name);
}

/** The directives, but for those whose names are everywhere, as in `Math.round`. */
export function directiveNames(): string[] {
  return Object.getOwnPropertyNames(Prop.prototype).filter(
    (name) => isDirective(name) && name !== 'add' && !(name in Math),
  );
}

/** The methods of the built-in stylers. */
export function stylerMethods(): string[] {
  const names = new Set<string>();
  for (const styler of [
    ...Object.values<unknown>(api),
    api.FlexBoxStyler(),
    api.StackBoxStyler(),
  ].filter(isStyler)) {
    for (
      let owner = Object.getPrototypeOf(styler);
      owner !== Function.prototype;
      owner = Object.getPrototypeOf(owner)
    )
      for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  }
  return [...names].filter(
    (name) => /^[a-z]\w*$/.test(name) && name !== 'resolve' && name !== 'constructor',
  );
}
