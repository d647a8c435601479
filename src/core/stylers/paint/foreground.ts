import { border } from '../../values/border.ts';
import { gradient } from '../../values/gradient.ts';
import { decorationImage } from '../../values/image.ts';
import { borderRadius, CORNERS } from '../../values/radius.ts';
import { color } from '../../values/scalars.ts';
import { boxShadows } from '../../values/shadow.ts';
import { blendMode } from '../../values/blend-mode.ts';
import { struct } from '../../values/type.ts';
import type { Field, Reader } from '../../values/field.ts';
import { directionalOutput, field, memberOf, output } from '../field.ts';
import { backgroundCss, SIZE_FIELDS } from './background.ts';
import { anchorsOverlay, OVERLAY } from './overlay.ts';

const decoration = struct({
  color,
  gradient,
  image: decorationImage,
  border,
  borderRadius,
  boxShadow: boxShadows,
  backgroundBlendMode: blendMode,
});

/** What is painted over the content, on `::after`. */
export const foreground = field(decoration);

function paints<Text>(
  source: Field<unknown, unknown, Text>,
  css: (text: Text) => Record<string, string | undefined>,
): void {
  output([source], (read: Reader) => ({ '::after': css(read.text(source)!) }));
}

anchorsOverlay([foreground]);
output(
  [foreground],
  () => ({ '::after': { ...OVERLAY, inset: '0', 'border-radius': 'inherit' } }),
  { isDefault: true },
);

paints(memberOf(foreground, 'color'), (text) => ({ 'background-color': text }));
paints(memberOf(foreground, 'boxShadow'), (text) => ({ 'box-shadow': text }));
paints(memberOf(foreground, 'backgroundBlendMode'), (text) => ({ 'mix-blend-mode': text }));
paints(memberOf(foreground, 'border'), (sides) =>
  Object.fromEntries(
    Object.entries(sides).map(([edge, side]) => [
      `border-${edge}`,
      `${side.width} ${side.style} ${side.color}`,
    ]),
  ),
);
paints(memberOf(foreground, 'borderRadius'), (radii) =>
  Object.fromEntries(
    Object.entries(radii).map(([corner, radius]) => [
      `border-${CORNERS[corner as 'topLeft']}-radius`,
      radius,
    ]),
  ),
);

const [fill, image] = [memberOf(foreground, 'gradient'), memberOf(foreground, 'image')];
directionalOutput(
  [fill, image],
  (read, isRtl) => ({ '::after': backgroundCss(fill, image, read, isRtl) }),
  {
    alsoReads: SIZE_FIELDS,
  },
);
