import { $grid } from 'mixcss';
import { GridBox } from 'mixcss/react';
import type { ReactNode } from 'react';
import * as Kit from '../kit/index.ts';
import { Cluster } from '../page/layout.tsx';

const options = (
  <>
    <Kit.Option value="one">One</Kit.Option>
    <Kit.Option value="two">Two</Kit.Option>
  </>
);

export const PARTS: Record<string, ReactNode> = {
  button: (
    <Cluster>
      <Kit.Button>Solid</Kit.Button>
      <Kit.Button kind="outlined">Outlined</Kit.Button>
      <Kit.Button kind="ghost">Ghost</Kit.Button>
      <Kit.Button kind="danger">Danger</Kit.Button>
      <Kit.IconButton kind="outlined" size="small" icon="plus" label="Add" />
    </Cluster>
  ),
  badge: (
    <Cluster>
      {(['neutral', 'accent', 'success', 'warning', 'danger'] as const).map((tone) => (
        <Kit.Badge key={tone} tone={tone}>
          {tone}
        </Kit.Badge>
      ))}
    </Cluster>
  ),
  card: (
    <Kit.Card as="article">
      <Kit.CardHeader>
        <Kit.CardTitle>Title</Kit.CardTitle>
        <Kit.CardNote>A note</Kit.CardNote>
      </Kit.CardHeader>
    </Kit.Card>
  ),
  fields: (
    <GridBox style={$grid.equalColumns(2).gap(16)}>
      <Kit.Field label="Input" hint="A hint">
        <Kit.Input placeholder="A placeholder" />
      </Kit.Field>
      <Kit.Field label="Select">
        <Kit.Select defaultValue="one">{options}</Kit.Select>
      </Kit.Field>
      <Kit.Field label="Invalid" error="An error">
        <Kit.Input defaultValue="A value" />
      </Kit.Field>
    </GridBox>
  ),
  toggles: (
    <Cluster>
      <Kit.Checkbox aria-label="Off" />
      <Kit.Checkbox aria-label="On" defaultChecked />
      <Kit.Checkbox aria-label="Mixed" checked="indeterminate" />
      <Kit.Switch aria-label="Off" />
      <Kit.Switch aria-label="On" defaultChecked />
    </Cluster>
  ),
  tabs: (
    <Kit.Tabs value="one">
      <Cluster>
        <Kit.TabList>
          <Kit.Tab value="one">One</Kit.Tab>
          <Kit.Tab value="two">Two</Kit.Tab>
        </Kit.TabList>
      </Cluster>
      <Kit.TabPanel value="one">A panel</Kit.TabPanel>
    </Kit.Tabs>
  ),
  table: (
    <Kit.Table label="Sizes">
      <thead>
        <tr>
          <Kit.HeadCell>Name</Kit.HeadCell>
          <Kit.HeadCell numeric>Size</Kit.HeadCell>
        </tr>
      </thead>
      <tbody>
        <Kit.Row>
          <Kit.Cell>One</Kit.Cell>
          <Kit.Cell numeric>1,024</Kit.Cell>
        </Kit.Row>
        <Kit.Row data-selected="">
          <Kit.Cell>Two</Kit.Cell>
          <Kit.Cell numeric>96</Kit.Cell>
        </Kit.Row>
      </tbody>
    </Kit.Table>
  ),
};

const trigger = <Kit.IconButton kind="outlined" icon="more" label="More" />;

/** What Radix sets during a swipe. It shows only in the swipe's variants. */
const swiped = { '--radix-toast-swipe-move-x': '6px', '--radix-toast-swipe-end-x': '12px' };

/** Each is held open. In a `Cluster`, a trigger's place does not depend on the machine's fonts. */
export const OVERLAYS: Record<string, ReactNode> = {
  select: (
    <Kit.Select open aria-label="Number" value="one">
      {options}
    </Kit.Select>
  ),
  menu: (
    <Cluster>
      <Kit.Menu open trigger={trigger}>
        <Kit.MenuItem>
          <Kit.Icon name="copy" /> Duplicate
        </Kit.MenuItem>
        <Kit.MenuSeparator />
        <Kit.MenuItem danger>
          <Kit.Icon name="trash" /> Delete
        </Kit.MenuItem>
      </Kit.Menu>
    </Cluster>
  ),
  tooltip: (
    <Cluster>
      <Kit.Tooltip open text="More" side="bottom" align="start">
        {trigger}
      </Kit.Tooltip>
    </Cluster>
  ),
  dialog: <Kit.Dialog open title="Title" description="A description" />,
  toast: (
    <>
      <Kit.Toast open title="Success" inlineStyle={swiped}>
        A description
      </Kit.Toast>
      <Kit.Toast open title="Danger" tone="danger" />
    </>
  ),
};
