import * as mix from 'mixcss/react';
import { createThemeController, tokenStyle } from 'mixcss/runtime';
import { useEffect, useRef, useState, type ComponentProps } from 'react';
import { createPortal } from 'react-dom';
import { big, blue, bold, framed, states } from './overrides.css.ts';
import { Chip } from './chip.css.ts';
import { $ink, Avatar, forest, Glyph, held, inked, List, ocean, Title } from './styles.css.ts';

const { Box, ColumnBox, Pressable, PressableBox, RowBox, Scope, Spacer, StackBox } = mix;
const { StyledIcon, StyledImage, StyledText, useThemeController, useToken } = mix;

const appearance = createThemeController({ themes: { ocean, forest }, brightness: 'light' });
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle cx="4" cy="4" r="4"/></svg>')}`;

const Square = (props: ComponentProps<'svg'>) => (
  <svg viewBox="0 0 2 2" {...props}>
    <path d="M0 0h2v2H0z" />
  </svg>
);

function Presses() {
  const [log, setLog] = useState<string[]>([]);
  const [isLocked, setLocked] = useState(false);
  const note = (entry: string) => () => setLog((entries) => [...entries, entry]);
  const behaviour = { onPress: note('press'), onLongPress: note('long'), disabled: isLocked };
  const [outer, inner, button] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLDivElement>(null),
    useRef<HTMLButtonElement>(null),
  ];
  const [refs, setRefs] = useState('');
  useEffect(
    () => setRefs([outer, inner, button].map(({ current }) => current?.id).join()),
    [outer, inner, button],
  );
  return (
    <form onSubmit={note('submit')}>
      <RowBox>
        <input
          type="checkbox"
          aria-label="Lock"
          checked={isLocked}
          onChange={() => setLocked(!isLocked)}
        />
        <Pressable {...behaviour} ref={outer} className={held}>
          <Box id="card" style={states} ref={inner}>
            Card
          </Box>
        </Pressable>
        <PressableBox {...behaviour} id="button" ref={button} style={states} className={held}>
          Button
        </PressableBox>
        <Pressable
          enabled={!isLocked}
          onPress={note('press')}
          onFocusChange={(is) => note(`focus ${is}`)()}
        >
          <span id="own" onClick={note('click')}>
            Own
          </span>
        </Pressable>
        <PressableBox as="a" id="link" href="#followed" disabled={isLocked}>
          Link
        </PressableBox>
        <Pressable id="words" onPress={note('press')}>
          Bare words
        </Pressable>
        <Spacer />
        <output id="refs">{refs}</output>
      </RowBox>
      <output id="log">{log.join()}</output>
    </form>
  );
}

function Themes() {
  const { theme, brightness, set } = useThemeController(appearance);
  const island = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const scope = { theme: forest, brightness: 'dark' } as const;
  const dialog = (
    <StyledText id="dialog" role="dialog" aria-label="Note" style={inked}>
      Note
    </StyledText>
  );
  return (
    <ColumnBox>
      <PressableBox
        id="theme"
        onPress={() => set({ theme: 'forest' })}
      >{`${theme} ${brightness}`}</PressableBox>
      <output id="tokens">{`${useToken($ink)} ${useToken($ink, island)}`}</output>
      <Scope {...scope} ref={island}>
        <StyledText id="island" style={inked} text="Island" />
        <PressableBox id="open" onPress={() => setOpen(true)}>
          Open
        </PressableBox>
        {isOpen && createPortal(<Scope {...scope}>{dialog}</Scope>, document.body)}
      </Scope>
      <StyledText id="live" style={inked} inlineStyle={tokenStyle([$ink, '#660066'])}>
        Live
      </StyledText>
    </ColumnBox>
  );
}

export function Page() {
  return (
    <Box as="main">
      <Title id="title" text="Widgets" />
      <RowBox>
        <Chip id="plain">Plain</Chip>
        <Chip id="outlined" kind="outlined" large className="mine" as="b">
          Outlined
        </Chip>
        <Chip id="blue" style={blue}>
          Blue
        </Chip>
        <Chip id="blue-outlined" style={blue} kind="outlined">
          Blue
        </Chip>
        <Chip id="framed" style={framed}>
          Framed
        </Chip>
        <Spacer id="one" />
        <StyledIcon id="component" icon={Square} semanticLabel="Stop" />
        <StyledIcon id="element" style={big} icon={<Square className="mine" />} />
        <Glyph id="glyph" icon="★" />
        <Spacer id="three" flex={3} />
        <Avatar id="avatar" src={PICTURE} alt="Dot" />
        <StackBox>
          <StyledImage src={PICTURE} alt="" />
          <StyledText id="bold" style={bold}>
            {0}
          </StyledText>
        </StackBox>
      </RowBox>
      <List id="list" data-name={List.displayName}>
        <li>One</li>
        <li>Two</li>
      </List>
      <Presses />
      <Themes />
    </Box>
  );
}
