import { createElement, forwardRef, type ElementType, type ReactElement } from 'react';
import type { BrightnessChoice } from '../runtime/theme.ts';
import { iconProps, textProps } from '../runtime/leaves.ts';
import { layoutFlag } from '../runtime/widget.ts';
import { Pressable, type PressProps } from './client.ts';
import { element, join, type Props } from './element.ts';
import { dressed, readStyle } from './style.ts';
import type { FamilyProps, StyleProp, Widget } from './types.ts';
import './widgets.css';

/** The prop that every plain widget has. */
export interface Styled {
  /** A styler, an override, inline CSS, or a list of them. The later wins. */
  readonly style?: StyleProp;
}

/** An element with a style's classes, over those that give the widget its look with no style. */
function styled(tag: ElementType, props: Props, ground?: string, mark?: string): ReactElement {
  const given = readStyle(props.style);
  if (given.styles.some(({ classes }) => typeof classes === 'object'))
    throw new TypeError('mixcss: this style has slots, and a plain widget is one element.');
  const isWhole = given.styles.some((style) => style.isWhole);
  const [classes, css] = dressed(props.as ?? tag, join(mark, !isWhole && ground), given, isWhole);
  return element(tag, classes as string, css, props);
}

function widget<Default extends ElementType, Own>(
  name: string,
  render: (props: Props) => ReactElement,
): Widget<Default, Own & Styled> {
  const component = forwardRef<unknown, Record<string, unknown>>((props, ref) =>
    render(ref ? { ...props, ref } : props),
  );
  component.displayName = name;
  return component as never;
}

function laidOut(
  name: string,
  layout: 'row' | 'column' | 'stack' | 'grid' | 'wrap',
): Widget<'div', Styled> {
  const ground = `mix_${layout} ${layoutFlag(layout)}`;
  const component = widget<'div', unknown>(name, (props) => styled('div', props, ground));
  return Object.assign(component, { mixChoices: {} });
}

/** A `<div>` with a style: `<Box style={BoxStyler().paddingAll(8)} />`. */
export const Box: Widget<'div', Styled> = /*#__PURE__*/ widget('Box', (props) =>
  styled('div', props),
);

/** A `<div>` that lays its children out in a row, unless its style says column. */
export const FlexBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('FlexBox', 'row');

/** A `<div>` that lays its children out in a row. */
export const RowBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('RowBox', 'row');

/** A `<div>` that lays its children out in a column. */
export const ColumnBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('ColumnBox', 'column');

/** A `<div>` that lays its children out on top of each other, the last in front. */
export const StackBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('StackBox', 'stack');

/** A `<div>` that lays its children out in columns and rows. */
export const GridBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('GridBox', 'grid');

/** A `<div>` that lays its children out in runs, which break where the room ends. */
export const WrapBox: Widget<'div', Styled> = /*#__PURE__*/ laidOut('WrapBox', 'wrap');

/** A `<span>` of text. */
export const StyledText: Widget<'span', Styled & FamilyProps['text']> = /*#__PURE__*/ widget(
  'StyledText',
  (props) => styled('span', textProps(props), undefined, 'mix_text'),
);

/** An icon: `<StyledIcon icon={Star} semanticLabel="Favourite" />`. */
export const StyledIcon: Widget<'span', Styled & FamilyProps['icon']> = /*#__PURE__*/ widget(
  'StyledIcon',
  (props) => styled('span', iconProps(props), 'mix_icon', 'mix_glyph'),
);

/** An `<img>`. */
export const StyledImage: Widget<'img', Styled & FamilyProps['image']> = /*#__PURE__*/ widget(
  'StyledImage',
  (props) => styled('img', props, 'mix_image'),
);

/** The props of `Spacer`. */
export interface SpacerProps extends Styled {
  /** Its share of the free room, against other flexible children. The default is 1. */
  readonly flex?: number | undefined;
}

/** Takes the free room of a row or a column. */
export const Spacer: Widget<'div', SpacerProps> = /*#__PURE__*/ widget(
  'Spacer',
  ({ flex, ...props }) =>
    styled(
      'div',
      flex === undefined
        ? props
        : { ...props, inlineStyle: { flexGrow: flex as number, ...props.inlineStyle } },
      'mix_spacer',
    ),
);

/** The props of `Scope`. */
export interface ScopeProps extends Styled {
  /** The class of a `MixScope` or a theme. */
  readonly theme?: string | undefined;
  /** Without one, and with `'system'`, it is that of the surroundings. */
  readonly brightness?: BrightnessChoice | undefined;
}

/** A `<div>` that gives itself and its subtree a theme and a brightness. */
export const Scope: Widget<'div', ScopeProps> = /*#__PURE__*/ widget(
  'Scope',
  ({ theme, brightness, className, ...props }) =>
    styled('div', {
      ...props,
      className: join(theme, brightness !== 'system' && brightness, className),
    }),
);

/** A real `<button>` that has only the look of its style. */
export const PressableBox: Widget<'button', Styled & PressProps> = /*#__PURE__*/ widget(
  'PressableBox',
  ({ onPress, onLongPress, onFocusChange, enabled, disabled, autofocus, ...props }) =>
    createElement(
      Pressable,
      {
        onPress,
        onLongPress,
        onFocusChange,
        enabled,
        disabled,
        autofocus: autofocus ?? props.autoFocus,
      } as PressProps,
      styled('button', {
        ...((props.as ?? 'button') === 'button' && { type: 'button' }),
        ...props,
        className: join('mix_button', props.className),
      }),
    ),
);
