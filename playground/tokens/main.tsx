import '@fontsource/roboto/latin-500.css';
import { mount } from '../site/mount.tsx';
import { Page } from '../site/Page.tsx';
import { sheets } from './sheet.css.ts';
import { Sheet } from './Sheet.tsx';
import { SHEETS } from './sheets.css.ts';

mount(
  <Page
    name="Tokens"
    title="Token sheets"
    lead="Each sheet sits inside its theme, and reads its values and contrast ratios from the page. Small text needs 4.5:1, so the buttons here darken the primary colour with a directive."
  >
    <div className={sheets}>
      {SHEETS.map((sheet) => (
        <Sheet key={sheet.title} {...sheet} />
      ))}
    </div>
  </Page>,
);
