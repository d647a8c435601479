import { PressableBox } from 'mixcss/react';
import { filledButton, outlinedButton, textButton } from './button.ts';

export function Buttons() {
  return (
    <>
      <PressableBox style={filledButton}>Filled</PressableBox>
      <PressableBox style={outlinedButton}>Outlined</PressableBox>
      <PressableBox style={textButton}>Text</PressableBox>
      <PressableBox style={filledButton} disabled>
        Disabled
      </PressableBox>
    </>
  );
}
