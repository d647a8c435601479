import type { Family } from '../../runtime/widget.ts';
import type { Definition } from './definition.ts';

/** The fields that tell each family, in the order they are tried. Any other styler is a box. */
const MARKS = {
  icon: ['opticalSize', 'grade'],
  image: ['filterQuality', 'matchTextDirection'],
  flex: ['mainAxisAlignment', 'crossAxisAlignment'],
  stack: ['fit', 'clipBehavior'],
  text: ['fontSize', 'fontWeight'],
} as const satisfies Record<Exclude<Family, 'box'>, readonly string[]>;

type FirstOf<Families, Names> = Families extends [
  infer First extends keyof typeof MARKS,
  ...infer Rest,
]
  ? (typeof MARKS)[First][number] extends Names
    ? First
    : FirstOf<Rest, Names>
  : 'box';

/** The family of a styler with these fields. */
export type FamilyOf<Names> = FirstOf<['icon', 'image', 'flex', 'stack', 'text'], Names>;

/** The family of a kind of styler. Users' own kinds get theirs from the groups that they take. */
export function familyOf({ fields }: Definition): Family {
  const found = Object.entries(MARKS).find(([, marks]) => marks.every((name) => name in fields));
  return (found?.[0] ?? 'box') as Family;
}

/** A React element, described here so that stylers need none of React's types. */
export interface WidgetElement {
  readonly type: string;
  readonly props: object;
  readonly key: string | null;
}

/** Other props go to the widget as they are. */
interface CallProps {
  readonly key?: string | number | undefined;
  readonly as?: unknown;
  readonly className?: string | undefined;
  /** What a widget's `style` prop takes. It is merged over the styler. */
  readonly style?: unknown;
  readonly [prop: string]: unknown;
}

/** What a styler of each family is called with. */
export interface CallArguments {
  box: [props?: CallProps & { readonly child?: unknown }];
  flex: [props?: CallProps & { readonly children?: unknown }];
  stack: [props?: CallProps & { readonly children?: unknown }];
  text: [text: string | number, props?: CallProps];
  icon: [
    props?: CallProps & { readonly icon?: unknown; readonly semanticLabel?: string | undefined },
  ];
  image: [props: CallProps & { readonly src: string; readonly alt: string }];
}
