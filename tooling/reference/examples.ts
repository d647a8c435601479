import * as mix from '../../src/core/api/index.ts';
import { captureRules } from '../capture.ts';
import type { Entry } from './api.ts';

const FADED = '$box.opacity(0.5)';
const GRADIENT = `{ colors: ['red', 'blue'] }`;
const EASE = 'AnimationConfig.easeOut(200)';

/** Arguments to try for a type of parameter. The first that gives CSS is shown. */
const BY_TYPE: Readonly<Record<string, readonly string[]>> = {
  Length: ['8'],
  Double: ['2', '0.5'],
  number: ['2'],
  boolean: ['false', 'true'],
  ColorValue: [`'teal'`],
  Alignment: [`'bottomRight'`],
  Cursor: [`'pointer'`],
  Radius: ['8'],
  Styler: [FADED],
  Modifier: ['$with.opacity(0.5)'],
  Variant: ['$on.focusWithin'],
  AnimationConfig: [EASE],
  TextStyler: ['$text.fontSize(14)'],
  IconStyler: ['$icon.size(16)'],
  ElevationShadow: ['1'],
  LinearGradient: [GRADIENT],
  RadialGradient: [GRADIENT],
  SweepGradient: [GRADIENT],
};

/** Arguments for the methods whose types do not say enough, by a pattern of their names. */
const BY_NAME: Readonly<Record<string, string>> = {
  '(padding|margin)(Only)?|inset': '{ top: 4, start: 8 }',
  'border(All|Top|Right|Bottom|Left|Start|End|Vertical|Horizontal)?': `{ color: 'teal' }`,
  borderRadius: '{ top: 8 }',
  paddingToken: `SpaceToken('gap')`,
  colorToken: `ColorToken('ink')`,
  'constraints(Only)?': '{ maxWidth: 600 }',
  'onBreakpoint|onConstraints': `{ minWidth: 600 }, ${FADED}`,
  gradient: `LinearGradient(${GRADIENT})`,
  'backgroundImage(Url|Asset)?|ImageStyler.image': `'/a.png'`,
  image: `{ image: '/a.png' }`,
  'BoxStyler.decoration|foregroundDecoration': `{ color: 'teal' }`,
  shape: 'ShapeBorder.stadium()',
  'shape\\w*(Rectangle|Superellipse)|clipRRect': '{ borderRadius: 8 }',
  'shadow(Only)?': '{ blurRadius: 4 }',
  'shadows|boxShadows': '[{ blurRadius: 4 }]',
  'outline|ring': `{ width: 2, color: 'teal' }`,
  rotate: `'45deg'`,
  scale: '1.5',
  '\\$with.skew': `'10deg'`,
  transform: `'rotateY(20deg)'`,
  merge: FADED,
  flex: '$flex.spacing(8)',
  flow: 'WrapStyler.spacing(8)',
  stack: `$stack.alignment('center')`,
  'columns|rows': '[200, GridTrack.fr(1)]',
  areas: `['head head', 'side main']`,
  'autoRows|autoFit|(min|max)?([Ww]idth|Height)|(Box|Image)Styler.height': '200',
  'TextStyler.height': '1.5',
  style: '{ fontSize: 14, fontWeight: 700 }',
  fontSize: '14',
  fontFamily: `'Inter, sans-serif'`,
  fontFamilyFallback: `['Arial', 'serif']`,
  'fontWeight|weight': '700',
  fontFeatures: '{ tnum: 1 }',
  fontVariations: '{ wdth: 80 }',
  'TextStyler.decoration': `'underline'`,
  'TextStyler.overflow': `'ellipsis'`,
  verticalDirection: `'up'`,
  pointerEvents: `'none'`,
  mainAxisAlignment: `'spaceBetween'`,
  position: `'sticky'`,
  blendMode: `'multiply'`,
  gridItem: '{ columnSpan: 2 }',
  align: `'center'`,
  sizedBox: '{ width: 200 }',
  fractionallySizedBox: '{ widthFactor: 0.5 }',
  flexible: `{ fit: 'tight' }`,
  positioned: '{ top: 0, end: 0 }',
  clipPath: `{ clipper: 'circle(40%)' }`,
  defaultTextStyle: '{ style: { fontSize: 14 } }',
  iconTheme: '{ size: 16 }',
  css: `{ resize: 'none' }`,
  select: `'& svg', ${FADED}`,
  pseudoElement: `'placeholder', ${FADED}`,
  variants: `[$on.print(${FADED})]`,
  '\\$on.(breakpoint|constraints)': '{ minWidth: 600 }',
  '\\$on.data': `'side', 'top'`,
  '\\$on.aria': `'expanded'`,
  '\\$on.has': `'svg'`,
  'Prop.clamp': '4, 16',
  'Prop.withValues': '{ alpha: 0.5 }',
  'Prop.(withOpacity|fade)': '0.5',
};

/** These give no CSS by themselves, or too much for a table. */
const NO_EXAMPLE =
  /^(?:create|extend|ignoreContrast|resolve|toString|applyVariants?|withPriority|(?:phase|keyframe)Animation)$/;

/** What has to come earlier in a chain, for a method to have an effect. */
const BEFORE: Readonly<Record<string, string>> = {
  'Styler.animate': '.opacity(0.5)',
  'BoxStyler.transformReset': '.scale(2)',
  'FlexBoxStyler.verticalDirection': '.column()',
  '$with.reset': '.opacity(0.5)',
};

const MAX_LENGTH = 150;

function run(code: string): unknown {
  return new Function(...Object.keys(mix), `return ${code}`)(...Object.values(mix));
}

/** Each declaration of a styler with the blocks around it, less those that every layout has. */
function declarationsOf(code: string): { blocks: string[]; text: string }[] {
  return captureRules(() => run(`css(${code})`))
    .filter(({ selector }) => !selector.includes('until-found'))
    .flatMap(({ atRules, selector, declarations }) => {
      const subject = selector.replace(/:not\([_ ]+\)/g, '').replace(/:where\(\.a\)|\.a\b/g, '&');
      const blocks = [...atRules, subject].filter((part) => part !== '&');
      return declarations
        .filter(([name, value]) => !name.startsWith('--_') && !value.startsWith('var(--_'))
        .filter(([, value]) => !/^-(?:webkit-fill|moz)-available$/.test(value))
        .map(([name, value]) => ({ blocks, text: `${name}: ${value};` }));
    });
}

/** What `to` has and `from` lacks, as nested CSS. */
function difference(from: string, to: string): string {
  const before = new Set(declarationsOf(from).map((it) => JSON.stringify(it)));
  const added = declarationsOf(to).filter((it) => !before.has(JSON.stringify(it)));
  const places = new Map(added.map(({ blocks }) => [blocks.join(), blocks]));
  return [...places]
    .sort(([a], [b]) => a.length - b.length)
    .map(([place, blocks]) => {
      const texts = added.filter((it) => it.blocks.join() === place).map(({ text }) => text);
      return blocks.reduceRight((inner, block) => `${block} { ${inner} }`, texts.join(' '));
    })
    .join(' ')
    .replace(/;(?= }|$)/g, '');
}

function cssOf(owner: string, name: string, call: string): string {
  if (owner === '$on') return difference('$box', `$on.${call}(${FADED})`);
  if (owner === 'Prop') {
    const isNumeric = /^(?:multiply|scale|divide|add|subtract|clamp|abs|round|floor|ceil)$/;
    return String(run(`${isNumeric.test(name) ? 'SpaceToken' : 'ColorToken'}('a')().${call}`));
  }
  const start = (owner === 'Styler' ? '$box' : owner) + (BEFORE[`${owner}.${name}`] ?? '');
  const removed = difference(`${start}.${call}`, start);
  return difference(start, `${start}.${call}`) || (removed && `/* without ${removed} */`);
}

function argumentsToTry(owner: string, { name, parameters = [] }: Entry): string[] {
  const matching = (text: string) =>
    Object.entries(BY_NAME).find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(text))?.[1];
  const given = matching(`${owner}.${name}`) ?? (owner === 'Prop' ? undefined : matching(name));
  if (given) return [given];
  const required = parameters.filter((parameter) => !parameter.includes('?:'));
  return required.reduce(
    (lists, parameter) => {
      const type = parameter.replace(/^.*?: /, '');
      const samples = BY_TYPE[type.split(' | ')[0]!] ?? type.match(/'\w+'/g) ?? [];
      return lists.flatMap((list) => samples.map((sample) => (list ? `${list}, ` : '') + sample));
    },
    [''],
  );
}

/** A call of a method, and the CSS that it gives. */
export interface Example {
  readonly call: string;
  readonly css: string;
}

/** An example of a method of a styler, of `$on` or of `Prop`, from running it. */
export function exampleOf(owner: string, entry: Entry): Example | undefined {
  if (NO_EXAMPLE.test(entry.name)) return undefined;
  let cause: unknown;
  for (const list of argumentsToTry(owner, entry)) {
    const call = entry.parameters ? `${entry.name}(${list})` : entry.name;
    try {
      const whole = cssOf(owner, entry.name, call);
      // Where a method takes a style, what matters is the block around it.
      const css = whole.replaceAll('{ opacity: 0.5 }', '{ … }');
      if (css) {
        const shown = css === whole ? call : call.replace(FADED, '…');
        return {
          call: shown,
          css: css.length > MAX_LENGTH ? css.slice(0, MAX_LENGTH).replace(/ \S*$/, ' …') : css,
        };
      }
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(
    `No example of ${owner}.${entry.name}${entry.signature} gives CSS. Add its arguments to BY_NAME in tooling/reference/examples.ts.`,
    { cause },
  );
}
