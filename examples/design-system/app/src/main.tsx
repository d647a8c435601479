import { Button, Notice } from 'mixcss-example-ui';
import { standard } from 'mixcss-example-ui/styles';
import { Scope } from 'mixcss/react';
import { createRoot } from 'react-dom/client';
import { banner, garden, page, wide } from './brand.css';

document.documentElement.classList.add(garden);

createRoot(document.querySelector('#app')!).render(
  <main className={page}>
    <aside className={banner}>Bulbs ship free until the first frost.</aside>
    <Notice
      title="Your basket"
      actions={
        <>
          <Button kind="outlined">Keep looking</Button>
          <Button style={wide}>Order</Button>
        </>
      }
    >
      Forty tulips and a trowel, in the shop's own theme.
    </Notice>
    <Scope theme={standard}>
      <Notice title="Payment" actions={<Button>Add a card</Button>}>
        The same widgets, in the theme that the library ships.
      </Notice>
    </Scope>
  </main>,
);
