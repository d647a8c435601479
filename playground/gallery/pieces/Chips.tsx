import { PressableBox } from 'mixcss/react';
import { useState } from 'react';
import { Icon } from '../../site/Icon.tsx';
import { chip } from './chip.ts';

function Chip({
  label,
  initially = false,
}: {
  label: string;
  initially?: boolean;
}) {
  const [isOn, setOn] = useState(initially);
  return (
    <PressableBox
      style={chip}
      aria-pressed={isOn}
      onPress={() => setOn(!isOn)}
    >
      {isOn && <Icon name="check" size={16} />}
      {label}
    </PressableBox>
  );
}

export function Chips() {
  return (
    <>
      <Chip label="Tokens" initially />
      <Chip label="Variants" />
      <Chip label="Springs" />
    </>
  );
}
