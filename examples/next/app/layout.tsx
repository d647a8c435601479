import type { ReactNode } from 'react';
import { theme } from './theme.css';

export const metadata = { title: 'Flatbread', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" className={theme}>
      <body>{children}</body>
    </html>
  );
}
