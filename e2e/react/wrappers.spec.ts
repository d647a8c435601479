// Widgets as a design system uses them: behind wrappers, with lists of styles, and inside each other.
import { computed, expect, test } from '../support/index.ts';

const FILES = {
  'index.html':
    '<!doctype html><body style="margin:0;line-height:1.5"><div id="root"></div><script type="module" src="/main.tsx"></script>',
  'main.tsx': `
    import { $box, $grid, $icon, $text, BoxShadowToken, ColorToken, FlexBoxStyler, MixScope, WrapBoxStyler, override } from 'mixcss';
    import { Box, ColumnBox, GridBox, PressableBox, StackBox, StyledIcon, StyledText, WrapBox, mixWidget } from 'mixcss/react';
    import { useState } from 'react';
    import { createRoot } from 'react-dom/client';

    const Button = mixWidget(
      $box.color('#000001').size(50).marginAll(1).onDark($box.color('#000008')).onHovered($box.color('#000009')),
      { styleable: true, as: (props) => <button {...props} /> },
    );
    const Second = ({ style, ...rest }) => <Button {...rest} style={[$box.color('#000002').marginAll(2), style]} />;
    const Third = ({ style, ...rest }) => <Second {...rest} style={$box.color('#000003').marginX(3).merge(style)} />;
    const Fourth = ({ style, ...rest }) => <Third {...rest} style={[[$box.color('#000004').marginLeft(4)], style]} />;
    const Fifth = ({ style, ...rest }) => <Fourth {...rest} style={[false, $box.color('#000005').marginTop(5), style]} />;

    const blue = override($box.color('#000002'));
    const Dot = (props) => <svg viewBox="0 0 2 2" {...props} />;
    const Small = () => <StyledIcon icon={Dot} style={$icon.size(12)} />;
    const Label = mixWidget($text.textAlign('right'));
    const cells = [1, 2, 3].map((key) => <Box key={key} style={$box.size(40)} />);

    const $lift = BoxShadowToken('lift', [{ color: '#000001', blurRadius: 2 }]);
    const $alias = BoxShadowToken('alias', []);
    const flat = MixScope({ boxShadows: { lift: [] } });
    const aliased = MixScope({ boxShadows: { lift: $alias() } });
    const Ringed = mixWidget($box.shadows($lift()).ring({ width: 3, color: '#000002' }).scale({ x: 2 }), { styleable: true });

    const $ink = ColorToken('ink');
    const [day, night] = [{ ink: '#000001' }, { ink: '#000002' }];
    function Counter({ onPress }) {
      const [count, setCount] = useState(0);
      const press = () => (setCount(count + 1), onPress());
      return <PressableBox id="scoped" onPress={press} style={$box.color($ink())}>{count}</PressableBox>;
    }
    function Themed() {
      const [isNight, setNight] = useState(false);
      return MixScope({ colors: isNight ? night : day, child: <Counter onPress={() => setNight(true)} /> });
    }

    createRoot(document.getElementById('root')).render(<>
      <Box id="small"><Small /></Box>
      <Fifth id="deep" style={$box.color('#000006')} />
      <div className="dark">
        <Fifth id="dark" style={$box.color('#000006')} />
        <Fifth id="lifted" style={[$box.color('#000006').withPriority('high'), $box.color('#000007')]} />
      </div>
      <Box id="inline-first" style={[{ backgroundColor: '#000001', margin: 1 }, $box.color('#000002').marginTop(2)]} />
      <Box id="inline-last" style={[$box.width(9).merge(blue), { backgroundColor: '#000001' }]} />

      <Box id="icon" style={$box.paddingAll(8)}><StyledIcon icon={Dot} /></Box>
      <Box style={$box.select('& svg', $box.size(16).opacity(0.5).merge($text.color('#000001')))}>
        <StyledIcon id="selected" icon={Dot} />
        <StyledIcon id="sized" icon={Dot} style={$icon.size(32)} />
      </Box>
      <Box style={$box.width(200)}>{false}<Label id="alone" text="a" /></Box>
      <Box>a <StyledText id="running">b</StyledText> c</Box>
      <p>a <Box as="span"><StyledText id="phrase">b</StyledText></Box> c</p>
      <Box><StyledText id="hidden" hidden>b</StyledText></Box>

      <GridBox id="grid" style={[$grid.equalColumns(3).width(100), $grid.equalColumns(2).gap(20)]}>{cells}</GridBox>
      <WrapBox id="wrap" style={[WrapBoxStyler().width(100), WrapBoxStyler().spacing(20).runSpacing(20)]}>{cells}</WrapBox>

      <Ringed id="parts" style={[$box.ring({ color: '#000003' }), $box.scale({ y: 3 })]}>
        <Box id="inner" style={[$box.ring({ color: '#000004' })]} />
      </Ringed>
      <Ringed id="flat" className={flat} />
      <Box id="aliased" className={aliased} style={$box.shadows($lift()).ring({ width: 3, color: '#000002' })} />

      <Themed />
      <ColumnBox style={FlexBoxStyler().width(200)}>
        {MixScope({ colors: day, child: <Box id="filling" style={$box.alignment('center')}>a</Box> })}
      </ColumnBox>
      <StackBox id="stack">{cells[0]}{MixScope({ colors: day, child: cells[1] })}</StackBox>
    </>);`,
};

const blue = (amount: number): string => `rgb(0, 0, ${amount})`;

test('widgets compose', async ({ createApp, page }) => {
  const app = await createApp(FILES);
  await app.build();
  await page.goto(await app.preview());
  const css = async (id: string, ...properties: string[]): Promise<string[]> =>
    Object.values(await computed(page.locator(id), ...properties));

  await test.step('the outermost style wins, and priorities hold', async () => {
    expect(await css('#deep', 'background-color', 'margin')).toEqual([blue(6), '5px 3px 2px 4px']);
    expect(await css('#dark', 'background-color')).toEqual([blue(8)]);
    expect(await css('#lifted', 'background-color')).toEqual([blue(6)]);
    await page.hover('#lifted');
    expect(await css('#lifted', 'background-color')).toEqual([blue(9)]);
  });

  await test.step('of inline CSS and a styler, the later wins', async () => {
    expect(await css('#inline-first', 'background-color', 'margin')).toEqual([
      blue(2),
      '2px 1px 1px',
    ]);
    expect(await css('#inline-last', 'background-color')).toEqual([blue(1)]);
  });

  await test.step('text fills a box, and an icon leaves no gap', async () => {
    expect([await css('#icon', 'height'), await css('#small', 'height')]).toEqual([
      ['24px'],
      ['12px'],
    ]);
    expect(await css('#alone', 'width')).toEqual(['200px']);
    for (const id of ['#running', '#phrase']) expect(await css(id, 'display')).toEqual(['inline']);
    await expect(page.locator('#hidden')).toBeHidden();
  });

  await test.step("select beats an icon's defaults, and not its own style", async () => {
    expect(await css('#selected', 'width', 'opacity', 'color')).toEqual(['16px', '0.5', blue(1)]);
    expect(await css('#sized', 'width')).toEqual(['32px']);
  });

  await test.step('a grid and a wrap break their children into rows', async () => {
    for (const id of ['#grid', '#wrap'])
      expect(await css(id, 'width', 'height')).toEqual(['100px', '100px']);
  });

  await test.step('the parts of a ring merge, and it outlasts a token with no shadows', async () => {
    const ring = (amount: number, width: number) => `${blue(amount)} 0px 0px 0px ${width}px`;
    const nothing = 'rgba(0, 0, 0, 0) 0px 0px 0px 0px';
    expect(await css('#parts', 'box-shadow', 'scale')).toEqual([
      `${ring(3, 3)}, ${blue(1)} 0px 0px 2px 0px`,
      '2 3',
    ]);
    expect(await css('#inner', 'box-shadow')).toEqual([`${ring(4, 1)}, ${nothing}`]);
    for (const id of ['#flat', '#aliased'])
      expect(await css(id, 'box-shadow')).toEqual([`${ring(2, 3)}, ${nothing}`]);
  });

  await test.step("a scope keeps its child's state and place in the layout", async () => {
    expect(await css('#scoped', 'background-color')).toEqual([blue(1)]);
    await page.click('#scoped');
    await expect(page.locator('#scoped')).toHaveCSS('background-color', blue(2));
    await expect(page.locator('#scoped')).toHaveText('1');
    expect(await css('#filling', 'width')).toEqual(['200px']);
    expect(await css('#stack', 'height')).toEqual(['40px']);
  });
});
