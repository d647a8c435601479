import { createContext } from 'react';

export interface Notice {
  title: string;
  text?: string;
  tone?: 'success' | 'danger';
}

/** Shows a toast. */
export const NotifyContext = createContext<(notice: Notice) => void>(() => {});
