import { $box, VariantPriority } from 'mixcss';
import { PressableBox, mixWidget } from 'mixcss/react';
import type { ComponentProps } from 'react';
import { button, buttonOptions } from './button.css.ts';
import { Icon, type IconName } from './icon.tsx';

export const Button = mixWidget(button, { ...buttonOptions, as: PressableBox, styleable: true });

// The button's padding comes from its `size` variant, which would beat a plain override.
const square = $box.paddingX(0).withPriority(VariantPriority.low);

type IconButtonProps = ComponentProps<typeof Button> & { icon: IconName; label: string };

/** A wrapper adds its own style, and still takes its caller's: the later in the list wins. */
export function IconButton({ icon, label, style, ...props }: IconButtonProps) {
  return (
    <Button kind="ghost" aria-label={label} {...props} style={[square, style]}>
      <Icon name={icon} />
    </Button>
  );
}
