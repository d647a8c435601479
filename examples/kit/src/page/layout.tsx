import { $box, $text, WrapBoxStyler } from 'mixcss';
import { RowBox, StyledText, mixWidget } from 'mixcss/react';
import type { ReactNode } from 'react';
import { row, type } from '../kit/shared.css.ts';
import { color } from '../kit/theme.css.ts';

/** Things side by side, which wrap where the room ends. */
export const Cluster = mixWidget(
  WrapBoxStyler().spacing(8).runSpacing(8).crossAxisAlignment('center'),
  { styleable: true },
);

export const Muted = mixWidget($text.color(color.muted()));

/** Read by screen readers, and not drawn. */
export const Unseen = mixWidget($box.position('absolute').size(1).overflow('hidden').opacity(0), {
  as: 'span',
});

/** A switch or a checkbox with its words, all of which can be clicked. */
export const Choice = ({ label, children }: { label: string; children: ReactNode }) => (
  <RowBox as="label" style={row.spacing(10)}>
    {children}
    <StyledText style={type.body} text={label} />
  </RowBox>
);
