// The scenes of pressable.spec.ts. Each has one switch, which the test can turn on.
import { Pressable, PressableBox } from 'mixcss/react';
import { Activity, type ComponentProps, type MouseEvent, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const notes: string[] = [];
const note = (text: string) => () => void notes.push(text);
const onPress = ({ shiftKey }: MouseEvent) => void notes.push(shiftKey ? 'press+shift' : 'press');
const onFocusChange = (isFocused: boolean) => void notes.push(`focus ${isFocused}`);

// Their props do not tell what they render.
const OwnLink = (props: ComponentProps<'a'>) => <a href="#own" {...props} />;
const OwnButton = (props: ComponentProps<'button'>) => <button {...props} />;
const OwnCheckbox = (props: ComponentProps<'input'>) => <input type="checkbox" {...props} />;

const KINDS = {
  div: <div>Words</div>,
  svg: <svg width="20" height="20" />,
  label: (
    <label>
      <b>Words</b> <input type="checkbox" />
    </label>
  ),
  button: <button>Words</button>,
  checkbox: <input type="checkbox" />,
  text: <input />,
  editable: <div role="textbox" contentEditable dangerouslySetInnerHTML={{ __html: 'Words' }} />,
  link: <a href="#link">Words</a>,
  'link-role': <span role="link">Words</span>,
  'link-button': (
    <a href="#button" role="button">
      Words
    </a>
  ),
  'own-link': <OwnLink>Words</OwnLink>,
  'own-button': <OwnButton>Words</OwnButton>,
  'own-checkbox': <OwnCheckbox />,
};

const inActivity = (child: ReactNode) => (isOn: boolean) => (
  <>
    <input id="other" />
    <Activity mode={isOn ? 'visible' : 'hidden'}>{child}</Activity>
  </>
);

const SCENES: Record<string, (isOn: boolean) => ReactNode> = {
  kinds: () => (
    <>
      {Object.entries(KINDS).map(([id, child]) => (
        <Pressable key={id} id={id} onPress={onPress} inlineStyle={{ top: 1 }}>
          {child}
        </Pressable>
      ))}
      <details>
        <Pressable id="summary" onPress={onPress}>
          <summary>Words</summary>
        </Pressable>
      </details>
    </>
  ),
  nested: (isOn) => (
    <>
      <div onClick={note('click')}>
        <Pressable onPress={note('outer')} onFocusChange={onFocusChange} disabled={isOn}>
          <Pressable onPress={note('twin')}>
            <PressableBox id="inner" onPress={note('inner')}>
              Inner
            </PressableBox>
          </Pressable>
          <input id="field" />
          {createPortal(
            <button id="portal" onClick={note('portal')}>
              Portal
            </button>,
            document.body,
          )}
        </Pressable>
      </div>
      <Pressable
        id="upload"
        onPress={({ currentTarget }) => {
          notes.push('upload');
          currentTarget.querySelector('input')!.click();
        }}
      >
        Upload <input type="checkbox" hidden />
      </Pressable>
    </>
  ),
  holds: () => (
    <>
      <Pressable onPress={note('outer')} onLongPress={note('outer long')}>
        Outer
        <Pressable id="inner" onPress={note('inner')} onLongPress={note('inner long')}>
          Inner
        </Pressable>
      </Pressable>
      <PressableBox id="plain" onPress={note('plain')}>
        Plain
      </PressableBox>
    </>
  ),
  locks: (disabled) => (
    <>
      <input id="first" />
      {(['div', 'button', 'link', 'own-button'] as const).map((id) => (
        <Pressable key={id} {...{ id, disabled, onPress, onFocusChange }}>
          {KINDS[id]}
        </Pressable>
      ))}
      <Pressable id="reachable" tabIndex={0} {...{ disabled, onPress, onFocusChange }}>
        Reachable
      </Pressable>
      <PressableBox id="busy" aria-disabled onPress={onPress}>
        Busy
      </PressableBox>
    </>
  ),
  activity: inActivity(
    <Pressable id="auto" autoFocus onPress={onPress}>
      Auto
    </Pressable>,
  ),
  activityBox: inActivity(
    <PressableBox id="auto" autofocus onPress={onPress}>
      Auto
    </PressableBox>,
  ),
};

const root = createRoot(document.getElementById('root')!);

async function show(name: string, isOn?: boolean): Promise<void> {
  if (isOn === undefined) {
    flushSync(() => root.render(null));
    notes.length = 0;
  }
  flushSync(() => root.render(SCENES[name]!(Boolean(isOn))));
  // Effects, and the renders that they ask for, come in later tasks.
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

Object.assign(window, { show, notes });
