import { cssNumber } from '../../values/css-text.ts';
import { CORNERS } from '../../values/radius.ts';
import type { border } from '../../values/border.ts';
import type { Field } from '../../values/field.ts';
import type { SpecOf, TextOf } from '../../values/type.ts';
import { memberOf, output } from '../field.ts';
import { corners } from '../groups/radius.ts';
import { anchorsOverlay, OVERLAY } from './overlay.ts';

const EDGES = ['top', 'right', 'bottom', 'left'] as const;
const ROUNDED = [
  ['topLeft', 'top'],
  ['topRight', 'top'],
  ['bottomRight', 'bottom'],
  ['bottomLeft', 'bottom'],
] as const;

function times(length: string, factor: number): string {
  const px = /^[\d.]+(?=px$)/.exec(length)?.[0];
  return px ? `${cssNumber(Number(px) * factor)}px` : `calc(${length} * ${cssNumber(factor)})`;
}

/**
 * A CSS border lies inside its box. For any other `strokeAlign`, the box keeps an unpainted border
 * as wide as the part that lies inside, and an overlay draws the whole line.
 */
export function drawAlignedStrokes(
  sides: Field<unknown, SpecOf<typeof border>, TextOf<typeof border>>,
): void {
  const aligns = [...EDGES, 'start', 'end'].map((edge) => sides.child(edge).child('strokeAlign'));
  anchorsOverlay(aligns);
  output(
    aligns,
    (read) => {
      const lines = EDGES.flatMap((edge) => {
        const side = read.text(memberOf(sides, edge));
        return side
          ? [{ edge, ...side, width: side.width!, align: Number(side.strokeAlign ?? -1) }]
          : [];
      });
      if (lines.every(({ align }) => align === -1)) return {};
      const own: Record<string, string> = {};
      const overlay: Record<string, string | undefined> = { ...OVERLAY };
      for (const edge of EDGES) overlay[edge] = '0';
      for (const { edge, width, color, style, align } of lines) {
        own[`border-${edge}-width`] = times(width, (1 - align) / 2);
        own[`border-${edge}-color`] = 'transparent';
        overlay[edge] = times(width, style === 'none' ? 0 : -1);
        overlay[`border-${edge}`] = `${width} ${style} ${color}`;
      }
      for (const [corner, edge] of ROUNDED) {
        const radius = read.text(memberOf(corners, corner));
        const line = lines.find((candidate) => candidate.edge === edge);
        const grows = radius && radius !== '0px' && line && !/^[\w.%]+ /.test(radius);
        overlay[`border-${CORNERS[corner]}-radius`] = grows
          ? `calc(${radius} + ${times(line.width, (1 + line.align) / 2)})`
          : radius;
      }
      return { ...own, '::before': overlay };
    },
    { alsoReads: [sides, corners] },
  );
}
