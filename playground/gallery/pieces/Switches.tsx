import { $flex, FlexBoxStyler } from 'mixcss';
import { ColumnBox, PressableBox, RowBox } from 'mixcss/react';
import { useState } from 'react';
import { switchTrack } from './switch.ts';

function Switch({
  label,
  initially = false,
}: {
  label: string;
  initially?: boolean;
}) {
  const [isOn, setOn] = useState(initially);
  return (
    <RowBox as="label" style={$flex.mainAxisAlignment('spaceBetween')}>
      {label}
      <PressableBox
        style={switchTrack}
        role="switch"
        aria-checked={isOn}
        onPress={() => setOn(!isOn)}
      />
    </RowBox>
  );
}

export function Switches() {
  return (
    <ColumnBox style={FlexBoxStyler().width(240).spacing(16)}>
      <Switch label="Notifications" initially />
      <Switch label="Sounds" />
    </ColumnBox>
  );
}
