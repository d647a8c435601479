/* eslint-disable no-restricted-syntax -- `only` is a utility here, and leaves no test out. */
// Each dotted form with the plain chain that it stands for. The type checker reads them too.
import * as mix from '../api/index.ts';
import { $box, $flex, $flexbox, $icon, $image, $stack, $text, $with } from './index.ts';
import { BorderMix, BorderRadiusMix, BorderSideMix, BoxShadowMix } from './index.ts';
import { EdgeInsetsMix, ShadowMix, TextStyleMix } from './index.ts';
import { Colors, NamedVariant, onDark, onHover, onNot, Prop, Style } from './index.ts';

const { $box: box, $text: text, $with: modifier } = mix;
const $ink = mix.ColorToken('ink');
const $gap = mix.SpaceToken('gap');
const $round = mix.RadiusToken('round');
const $title = mix.TextStyleToken('title');
const $lift = mix.BoxShadowToken('lift');
const quiet = NamedVariant('quiet');
const topEdge = $box.border.top;
const colors = ['red', 'blue'];

// prettier-ignore
export const PAIRS: Readonly<Record<string, readonly [mix.AnyStyler, mix.AnyStyler]>> = {
  'a colour': [$box.color.teal(), box.color(Colors.teal)],
  'a shade': [$box.color.teal.shade200(), box.color(Colors.teal.shade200)],
  'a shade by number': [$box.color.grey(850), box.color(Colors.grey[850])],
  'a directive on a colour': [$box.color.red.withOpacity(0.5), box.color('#f4433680')],
  'a directive on what is beneath': [$box.color.ref($ink).color.darken(5), box.color($ink()).color(Prop.current().darken(5))],
  'a chain': [$box.width(5).color.black().padding.all(2), box.width(5).color('black').paddingAll(2)],
  'sides': [$box.padding.horizontal(1).margin.start.ref($gap), box.paddingX(1).marginStart($gap())],
  'only': [$box.margin.only({ top: 1, end: 2 }), box.marginTop(1).marginEnd(2)],
  'two sides': [$box.padding(1, 2), box.paddingY(1).paddingX(2)],
  'three sides': [$box.padding(1, 2, 3), box.paddingTop(1).paddingX(2).paddingBottom(3)],
  'four sides': [$box.margin(1, 2, 3, 4), box.margin({ top: 1, right: 2, bottom: 3, left: 4 })],
  'directional sides': [$box.padding.directional(1, 2, 3, 4), box.padding({ top: 1, end: 2, bottom: 3, start: 4 })],
  'a plain border': [$box.border(), box.borderAll()],
  'a border member': [$box.border.color.black().border.width(2), box.borderAll({ color: 'black', width: 2 })],
  'a side member': [$box.border.top.style.dashed(), box.borderTop({ style: 'dashed' })],
  'a utility in a variable': [topEdge({ width: 3 }).merge(topEdge.color.red()), box.borderTop({ width: 3, color: Colors.red })],
  'no border': [$box.border.none(), box.borderAll(mix.BorderSide.none)],
  'a directional border': [$box.borderDirectional.horizontal.width(2), box.borderStart({ width: 2 }).borderEnd({ width: 2 })],
  'radii': [$box.borderRadius.circular(4).borderRadius.top.elliptical(1, 2), box.borderRounded(4).borderRadiusTop({ x: 1, y: 2 })],
  'a radius token': [$box.borderRadius.ref($round).borderRadius.topLeft.zero(), box.borderRounded($round()).borderRoundedTopLeft(0)],
  'two radii': [$box.borderRadius(1, 2), box.borderRoundedTop(1).borderRoundedBottom(2)],
  'three radii': [$box.borderRadius(1, 2, 3), box.borderRadius({ topLeft: 1, topRight: 2, bottomLeft: 2, bottomRight: 3 })],
  'four radii': [$box.borderRadius(1, 2, 3, 4), box.borderRadius({ topLeft: 1, topRight: 2, bottomLeft: 3, bottomRight: 4 })],
  'directional radii': [$box.borderRadiusDirectional.end(3), box.borderRadius({ topEnd: 3, bottomEnd: 3 })],
  'a decoration': [$box.decoration.border.color.red().decoration.box.elevation(2), box.borderAll({ color: Colors.red }).elevation(2)],
  'a foreground': [$box.foregroundDecoration.color.black12(), box.foregroundDecoration({ color: Colors.black12 })],
  'constraints': [$box.constraints.maxWidth(9).width.ref($gap), box.maxWidth(9).width($gap())],
  'a gradient': [$box.gradient.radial({ colors }), box.radialGradient({ colors })],
  'gradient members': [$box.linearGradient.colors(colors).gradient.linear.end.bottomRight(), box.linearGradient({ colors, end: 'bottomRight' })],
  'a shadow': [$box.shadow.offset(0, 5).shadow.color.black26(), box.shadowOnly({ offset: { dy: 5 }, color: Colors.black26 })],
  'a shadow token': [$box.shadow.ref($lift), box.shadows($lift())],
  'keywords': [$box.alignment.topEnd().clipBehavior.hardEdge(), box.alignment('topEnd').clipBehavior('hardEdge')],
  'a point': [$box.alignment.only({ x: 1 }), box.alignment('centerRight')],
  'an alias that replaces a setter': [$box.translate(1, 2).scale.x(3), box.translate(1, 2).scale({ x: 3 })],
  'a text style': [$text.style.bold().style.italic().style.color.white(), text.fontWeight(700).fontStyle('italic').color('white')],
  'text keywords': [$text.style.fontWeight.w300().decoration.lineThrough().overflow.fade(), text.fontWeight(300).decoration('lineThrough').overflow('fade')],
  'a text token': [$text.style.ref($title).upperCase(), text.style($title()).uppercase()],
  'a text shadow': [$text.style.shadow.blurRadius(2), text.shadow({ blurRadius: 2 })],
  'a switch': [$text.softWrap.off(), text.softWrap(false)],
  'an icon': [$icon.color.red().shadow.blurRadius(1), mix.$icon.color(Colors.red).shadow({ blurRadius: 1 })],
  'an image': [$image.fit.scaleDown(), mix.$image.fit('scaleDown')],
  'a stack': [$stack.fit.expand(), mix.$stack.fit('expand')],
  'a flex': [$flex.direction.vertical().gap.ref($gap), mix.$flex.column().spacing($gap())],
  'a flex box': [$flexbox.flex.gap(2).flex.column().box.color.red(), mix.FlexBoxStyler().spacing(2).column().color(Colors.red)],
  'cursors': [$with.cursor.zoomIn(), modifier.cursor('zoom-in')],
  'modifiers': [$with.hide().expanded({ flex: 2 }).rotate.d270(), modifier.visibility(false).flexible({ flex: 2, fit: 'tight' }).rotatedBox(3)],
  'wrap': [$box.wrap.opacity(0.5).wrap.scale(2).wrap.padding.top(1).color.red(), box.wrap(modifier.opacity(0.5).scale(2).padding({ top: 1 })).color(Colors.red)],
  'plain wrap': [$text.wrap($with.flexible.loose()), text.wrap(modifier.flexible({ fit: 'loose' }))],
  'on': [$box.on.hover($box.width(1)).on.breakpoint({ minWidth: 5 })($box.width(2)), box.onHovered(box.width(1)).onBreakpoint({ minWidth: 5 }, box.width(2))],
  'variants': [onHover.and(onNot(onDark))($box.width(1)), mix.$on.hover.and(mix.$on.light)(box.width(1))],
  'add': [Style(quiet($box.width(1))).add($box.height(2), $text.bold()).applyVariant(quiet), mix.Style(box.size(1, 2), text.fontWeight(700))],
  'chained insets': [box.padding(EdgeInsetsMix.top(9).all(1).symmetric({ vertical: 2 })), box.paddingX(1).paddingY(2)],
  'the later of left and start': [box.margin(EdgeInsetsMix().left(1).start(2).left(3)), box.marginLeft(1).marginStart(2).marginLeft(3)],
  'chained radii': [box.borderRadius(BorderRadiusMix.circular(4).top($round())), box.borderRounded(4).borderRoundedTop($round())],
  'a chained border': [box.border(BorderMix.color('red').top(BorderSideMix.width(2).style('dotted'))), box.borderAll({ color: 'red' }).borderTop({ width: 2, style: 'dotted' })],
  'a chained side': [box.border(BorderSideMix.width(2).color('red')), box.borderAll({ color: 'red', width: 2 })],
  'a chained shadow': [box.shadow(BoxShadowMix().offset({ y: 8 }).offset({ x: 1 }).blurRadius(2)), box.shadow({ offset: { x: 1, y: 8 }, blurRadius: 2 })],
  'chained shadows over a token': [box.shadows($lift()).shadows([BoxShadowMix.color('red').offset({ y: 1 }).blurRadius(2)]), box.shadow({ color: 'red', offset: { y: 1 }, blurRadius: 2 })],
  'a chained text style': [text.style(TextStyleMix.color('red').fontSize(9)).shadow(ShadowMix.blurRadius(1)), text.color('red').fontSize(9).shadow({ blurRadius: 1 })],
  'Flutter constants': [box.elevation(mix.ElevationShadow(4)).border(BorderSideMix.strokeAlign(BorderSideMix.strokeAlignOutside)), box.elevation(4).borderAll({ strokeAlign: 1 })],
  'font features': [$text.style.fontFeatures([mix.FontFeature.enable('smcp'), mix.FontFeature.disable('liga')]), text.fontFeatures({ smcp: 1, liga: 0 })],
  'combine': [Style.combine([$box.width(1), $box.width(2)]).addAll([$box.height(2)]), box.size(2)],
};

/** A classic styler goes wherever a plain one does. */
export const plain: readonly [mix.BoxStyler, mix.TextStyler, mix.Modifier, mix.Style] = [
  $box.color.red(),
  $text.bold(),
  $with.hide(),
  Style(),
];

/** What the types refuse fails when it runs too. */
export const MISTAKES: readonly (readonly [() => unknown, RegExp])[] = [
  // @ts-expect-error No such colour.
  [() => $box.color.blak(), /blak is not a function/],
  // @ts-expect-error No such shade.
  [() => $box.color.red(150), /color\.red: expected a shade: 50, 100/],
  // @ts-expect-error A keyword takes nothing.
  [() => $box.alignment.center(1), /alignment\.center: expected no arguments/],
  // @ts-expect-error A side needs a value.
  [() => $box.padding.top(), /padding: expected a length/],
  // @ts-expect-error There are four sides.
  [() => $box.padding(1, 2, 3, 4, 5), /padding: expected up to 4 values/],
  // @ts-expect-error The wrong kind of token.
  [() => $box.color.ref($gap), /color: expected a colour/],
  // @ts-expect-error A width is no colour.
  [() => BorderSideMix.width(1).color(2), /BorderSide\.color: expected a colour/],
  // @ts-expect-error A utility is no styler.
  [() => Style($box.color.red), /the utility color\.red, which has not been called/],
  // @ts-expect-error Any word is a font's name, so none is a member.
  [() => $text.fontFamily.serif(), /serif is not a function/],
];
