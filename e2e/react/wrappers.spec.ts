// Widgets as a design system uses them: behind wrappers, with lists of styles, and inside each other.
import { expect, test } from '../support/engines/index.ts';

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

    const Inner = mixWidget($box.color('#000002').marginAll(2), { as: Button, styleable: true });
    const Outer = mixWidget($box.color('#000003').marginTop(3), { as: Inner, styleable: true });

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
      <Themed />
      <Box id="small"><Small /></Box>
      <Fifth id="deep" style={$box.color('#000006')} />
      <div className="dark">
        <Fifth id="dark" style={$box.color('#000006')} />
        <Fifth id="lifted" style={[$box.color('#000006').withPriority('high'), $box.color('#000007')]} />
        <Outer id="outer-dark" />
      </div>
      <Box id="inline-first" style={[{ backgroundColor: '#000001', margin: 1 }, $box.color('#000002').marginTop(2)]} />
      <Box id="inline-last" style={[$box.width(9).merge(blue), { backgroundColor: '#000001' }]} />

      <Box id="icon" style={$box.paddingAll(8)}><StyledIcon icon={Dot} /></Box>
      <Box style={$box.select('& svg', $box.size(16).opacity(0.5).merge($text.color('#000001')))}>
        <StyledIcon id="selected" icon={Dot} />
        <StyledIcon id="sized" icon={Dot} style={$icon.size(32)} />
      </Box>
      <Box style={$box.width(200)}>{false}<Label id="alone" text="a" /></Box>
      <Box style={$box.width(200)}><><Label className="filled" text="a" /></></Box>
      <Box style={$box.width(200)}>{MixScope({ colors: day, child: <Label className="filled" text="a" /> })}</Box>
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

      <Outer id="outer" style={$box.color('#000004')} />
      <ColumnBox style={FlexBoxStyler().width(200)}>
        {MixScope({ colors: day, child: <Box id="filling" style={$box.alignment('center')}>a</Box> })}
        {MixScope({ colors: day, child: <Box className="wide" style={$box.height(1)} /> })}
        {MixScope({ colors: day, child: <Box className="wide" style={$box.size(300)} /> })}
      </ColumnBox>
      <ColumnBox style={FlexBoxStyler().width(200).crossAxisAlignment('stretch')}>
        {MixScope({ colors: day, child: <Box className="wide" style={$box.size(30)} /> })}
      </ColumnBox>
      <StackBox id="stack">{cells[0]}{MixScope({ colors: day, child: cells[1] })}</StackBox>
    </>);`,
};

const blue = (amount: number): string => `rgb(0, 0, ${amount})`;

test('widgets compose', async ({ tab }) => {
  await tab.open(FILES);
  await expect(() => tab.css('#stack', 'height')).toPass();
  const css = async (id: string, ...properties: string[]): Promise<string[]> =>
    (await Promise.all(properties.map((property) => tab.css(id, property)))).flat();

  await test.step('the outermost style wins, and priorities hold', async () => {
    expect(await css('#deep', 'background-color', 'margin')).toEqual([blue(6), '5px 3px 2px 4px']);
    expect(await css('#dark', 'background-color')).toEqual([blue(8)]);
    expect(await css('#lifted', 'background-color')).toEqual([blue(6)]);
    await tab.hover('#lifted');
    await tab.expectCss('#lifted', 'background-color', blue(9));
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
    expect(await css('#hidden', 'display')).toEqual(['none']);
    expect(await css('.filled', 'width')).toEqual(['200px', '200px']);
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
    await tab.click('#scoped');
    await tab.expectCss('#scoped', 'background-color', blue(2));
    expect(await tab.evaluateAll('#scoped', ([{ textContent }]) => textContent)).toBe('1');
    expect(await css('#filling', 'width')).toEqual(['200px']);
    expect(await css('#stack', 'height')).toEqual(['40px']);
    expect(await css('.wide', 'width')).toEqual(['200px', '200px', '200px']);
    expect(await css('#stack > * > *', 'position')).toEqual(['relative']);
  });

  await test.step('a widget as the element of another lies beneath it', async () => {
    expect(await css('#outer', 'background-color', 'margin')).toEqual([blue(4), '3px 2px 2px']);
    expect(await css('#outer-dark', 'background-color')).toEqual([blue(8)]);
  });
});
