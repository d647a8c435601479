import type { ReactNode } from 'react';
import { Actions, Card, Title } from './widgets.css.js';

export interface NoticeProps {
  title: string;
  actions: ReactNode;
  children: ReactNode;
}

export function Notice({ title, actions, children }: NoticeProps) {
  return (
    <Card aria-label={title}>
      <Title>{title}</Title>
      <div>{children}</div>
      <Actions>{actions}</Actions>
    </Card>
  );
}
