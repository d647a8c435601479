// Checked by the type checker, never run.
import {
  $box,
  $flex,
  $icon,
  $image,
  $text,
  BoxStyler,
  MixScope,
  Style,
  TextStyler,
  Variant,
  css,
  defineStyler,
  override,
} from 'mixcss';
import { Box, Pressable, PressableBox, RowBox, StyledImage, mixWidget } from 'mixcss/react';
import { createRef, type ComponentProps, type ReactNode } from 'react';
import { expectTypeOf } from 'vitest';

const [filled, outlined, block] = [Variant('filled'), Variant('outlined'), Variant('block')];
const Link = (props: { to: string; className?: string }) => <a href={props.to} />;
const [div, anchor] = [createRef<HTMLDivElement>(), createRef<HTMLAnchorElement>()];

const Chip = mixWidget($box, { variants: { kind: { filled, outlined }, block }, styleable: true });
const Label = mixWidget($text, { as: 'label' });
const Tab = mixWidget($box, { as: Link, styleable: true });
const Picture = mixWidget($image);
const Glyph = mixWidget($icon);
const Column = mixWidget($flex, { widgetBuilder: 'columnBox' });
const Caption = mixWidget(Style($box, $text), { widgetBuilder: 'text', styleable: true });

const ButtonStyler = defineStyler({
  name: 'Button',
  slots: { container: BoxStyler, label: TextStyler },
});
const Button = mixWidget(ButtonStyler(), {
  variants: { block },
  styleable: true,
  widgetBuilder: ({ label }: { label: string }, classes) => (
    <b className={classes.label}>{label}</b>
  ),
});

export const fine: ReactNode[] = [
  <Box ref={div} style={$box.paddingAll(1)} inlineStyle={{ top: 0, '--x': 1 }} />,
  <Box as="a" href="/" ref={anchor} onClick={(event) => event.currentTarget.href} />,
  <Box as={Link} to="/" style={Math.random() > 0.5 && override($box)} />,
  <RowBox
    style={$box}
    onClick={(event) => expectTypeOf(event.currentTarget).toExtend<HTMLDivElement>()}
  />,
  <PressableBox type="submit" onPress={(event) => event.clientX} disabled />,
  <Pressable onLongPress={() => {}} aria-label="Open">
    {$box({ child: $text('a') })}
  </Pressable>,
  <Chip kind="outlined" block style={override($box)} />,
  <Chip style={Style($box, $text)} as="button" type="button" />,
  <Label htmlFor="a" text="A" />,
  <Picture src="a.png" alt="" loading="lazy" />,
  <Glyph icon="a" semanticLabel="A" />,
  <Column>a</Column>,
  <Caption text="a" style={$text} />,
  <Button label="a" block style={ButtonStyler.label($text)} />,
  <Button label="a" style={override(ButtonStyler())} />,
  $flex({ children: [$icon({ icon: 'a' }), $image({ src: 'a', alt: '' }), <b />] }),
];

export const wrappers = [
  (props: ComponentProps<'div'>) => <Box {...props} />,
  (props: ComponentProps<'button'>) => <PressableBox {...props} />,
  (props: ComponentProps<'label'>) => <Label {...props} />,
  (props: ComponentProps<'div'>) => <Chip {...props} style={$box.merge(props.style)} />,
  (props: ComponentProps<typeof Box>) => <Box {...props} style={$text.merge(props.style)} />,
  ({ style, ...props }: ComponentProps<typeof Tab>) => (
    <Tab {...props} style={[$text, props.to && override($text), [{ '--x': 1 }, style]]} />
  ),
  (): ReactNode => MixScope({ colors: { ink: 'red' }, child: <Box /> }),
];

export const wrong = [
  // @ts-expect-error A div has no href.
  <Box href="/" />,
  // @ts-expect-error The ref is of another element.
  <Box as="a" ref={div} />,
  // @ts-expect-error The component needs `to`.
  <Box as={Link} />,
  // @ts-expect-error Not a CSS property.
  <Box style={{ colour: 'red' }} />,
  // @ts-expect-error Nor in a list.
  <Box style={[$box, [{ position: 'above' }]]} />,
  // @ts-expect-error Class names go in `className`.
  <Box style={css($box)} />,
  // @ts-expect-error A plain widget has no slots.
  <Box style={ButtonStyler()} />,
  // @ts-expect-error Nor for an override.
  <Box style={override(ButtonStyler())} />,
  // @ts-expect-error An image needs its alt text.
  <StyledImage src="a.png" />,
  // @ts-expect-error So does this one.
  <Picture src="a.png" />,
  // @ts-expect-error Not one of the options.
  <Chip kind="ghost" />,
  // @ts-expect-error A box has no slots.
  <Chip style={override(ButtonStyler())} />,
  // @ts-expect-error Nor can it be merged with a styler that has.
  $box.merge(ButtonStyler()),
  // @ts-expect-error The component needs `to`.
  <Tab />,
  // @ts-expect-error It is not styleable.
  <Label style={override($text)} />,
  // @ts-expect-error A box has no `text`.
  <Chip text="a" />,
  // @ts-expect-error The builder's prop is missing.
  <Button />,
  // @ts-expect-error Text is not a row.
  mixWidget($text, { widgetBuilder: 'rowBox' }),
  // @ts-expect-error Nor is a box.
  mixWidget($box, { widgetBuilder: 'rowBox' }),
  // @ts-expect-error Slots need a builder.
  mixWidget(ButtonStyler()),
  // @ts-expect-error Not one of the options.
  mixWidget($box, { variants: { kind: { filled } }, defaults: { kind: 'outlined' } }),
  // @ts-expect-error Text is called with a string.
  $text({ child: 'a' }),
  // @ts-expect-error A box is called with props.
  $box('a'),
];

expectTypeOf<ComponentProps<typeof Chip>['kind']>().toEqualTypeOf<
  'filled' | 'outlined' | undefined
>();
expectTypeOf<ComponentProps<typeof Label>['htmlFor']>().toEqualTypeOf<string | undefined>();
