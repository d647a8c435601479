import { StrictMode, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Page } from './Page.tsx';

document.body.dataset.react = version;
hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <Page />
  </StrictMode>,
);
