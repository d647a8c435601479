import { Choice } from './Choice.tsx';
import { switches } from './editor.css.ts';
import { BRIGHTNESSES, DIRECTIONS, STATES, THEME_NAMES, type Scene } from './sandbox/protocol.ts';
import { WIDTHS, type View } from './view.ts';

interface Props {
  readonly view: View & Scene;
  readonly onChange: (change: Partial<View>) => void;
}

/** The switches that put the preview into a context. */
export function Switches({ view, onChange }: Props) {
  const { states } = view;
  return (
    <div className={switches}>
      <Choice
        label="Theme"
        options={THEME_NAMES}
        chosen={view.theme}
        onPick={(theme) => onChange({ theme })}
      />
      <Choice
        label="Brightness"
        options={BRIGHTNESSES}
        chosen={view.brightness}
        onPick={(brightness) => onChange({ brightness })}
      />
      <Choice
        label="Width"
        options={WIDTHS}
        chosen={view.width}
        onPick={(width) => onChange({ width })}
      />
      <Choice
        label="Direction"
        options={DIRECTIONS}
        chosen={view.direction}
        onPick={(direction) => onChange({ direction })}
      />
      <Choice
        label="Force a state"
        options={STATES}
        chosen={states}
        onPick={(state) =>
          onChange({
            states: states.includes(state)
              ? states.filter((it) => it !== state)
              : [...states, state],
          })
        }
      />
    </div>
  );
}
