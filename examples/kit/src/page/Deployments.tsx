import { $box, $text, WrapBoxStyler } from 'mixcss';
import { use, useState } from 'react';
import {
  Badge,
  Button,
  Card,
  Cell,
  Checkbox,
  HeadCell,
  Icon,
  IconButton,
  Menu,
  MenuItem,
  MenuSeparator,
  Row,
  Tab,
  TabList,
  TabPanel,
  Table,
  Tabs,
} from '../kit/index.ts';
import { Cluster, Muted, Unseen } from './layout.tsx';
import { NotifyContext } from './notices.ts';

const TONES = {
  Live: 'success',
  Building: 'accent',
  Queued: 'neutral',
  Slow: 'warning',
  Failed: 'danger',
} as const;

const DEPLOYMENTS = [
  { project: 'storefront', branch: 'main', status: 'Live', seconds: 38 },
  { project: 'checkout', branch: 'wallet-payments', status: 'Building', seconds: 12 },
  { project: 'search', branch: 'main', status: 'Slow', seconds: 94 },
  { project: 'handbook', branch: 'new-sidebar', status: 'Failed', seconds: 21 },
  { project: 'status-page', branch: 'main', status: 'Live', seconds: 17 },
  { project: 'newsletter', branch: 'spring-issue', status: 'Queued', seconds: 0 },
] as const;

type Deployment = (typeof DEPLOYMENTS)[number];

const VIEWS: Record<string, (deployment: Deployment) => boolean> = {
  All: () => true,
  Production: ({ branch }) => branch === 'main',
  Previews: ({ branch }) => branch !== 'main',
};

function Actions({ project, status }: Deployment) {
  const notify = use(NotifyContext);
  return (
    <Menu
      align="end"
      trigger={<IconButton icon="more" label={`Actions for ${project}`} size="small" />}
    >
      <MenuItem onSelect={() => notify({ title: 'Build started', text: project })}>
        <Icon name="redo" /> Redeploy
      </MenuItem>
      <MenuItem
        disabled={status !== 'Live'}
        onSelect={() => notify({ title: 'Duplicated', text: project })}
      >
        <Icon name="copy" /> Duplicate
      </MenuItem>
      <MenuSeparator />
      <MenuItem
        danger
        onSelect={() =>
          notify({ title: 'Not deleted', text: 'This page is only a demo', tone: 'danger' })
        }
      >
        <Icon name="trash" /> Delete
      </MenuItem>
    </Menu>
  );
}

export function Deployments() {
  const notify = use(NotifyContext);
  const [view, setView] = useState('All');
  const [chosen, setChosen] = useState<string[]>(['storefront']);
  const shown = DEPLOYMENTS.filter(VIEWS[view]!);
  const projects: string[] = shown.map(({ project }) => project);
  const picked = projects.filter((project) => chosen.includes(project));
  const choose = (some: string[], isOn: boolean) =>
    setChosen([...chosen.filter((project) => !some.includes(project)), ...(isOn ? some : [])]);

  return (
    <Card as="section" aria-label="Deployments" style={$box.grow(1)}>
      <Tabs value={view} onValueChange={setView}>
        <Cluster style={WrapBoxStyler().wrapAlignment('spaceBetween')}>
          <TabList aria-label="Deployments">
            {Object.keys(VIEWS).map((name) => (
              <Tab key={name} value={name}>
                {name}
              </Tab>
            ))}
          </TabList>
          <Button
            kind="outlined"
            disabled={picked.length === 0}
            onPress={() => notify({ title: 'Build started', text: picked.join(', ') })}
          >
            <Icon name="redo" /> Redeploy
          </Button>
        </Cluster>
        {Object.keys(VIEWS).map((name) => (
          <TabPanel key={name} value={name} tabIndex={-1}>
            <Table label={`${name} deployments`}>
              <thead>
                <tr>
                  <HeadCell style={$box.width(42)}>
                    <Unseen>Chosen</Unseen>
                    <Checkbox
                      aria-label="Choose all"
                      checked={
                        picked.length === shown.length || (picked.length > 0 && 'indeterminate')
                      }
                      onCheckedChange={(state) => choose(projects, state === true)}
                    />
                  </HeadCell>
                  <HeadCell>Project</HeadCell>
                  <HeadCell>Branch</HeadCell>
                  <HeadCell>Status</HeadCell>
                  <HeadCell numeric>Build</HeadCell>
                  <HeadCell style={$box.width(54)}>
                    <Unseen>Actions</Unseen>
                  </HeadCell>
                </tr>
              </thead>
              <tbody>
                {shown.map((deployment) => {
                  const { project, branch, status, seconds } = deployment;
                  const isChosen = chosen.includes(project);
                  return (
                    <Row key={project} data-selected={isChosen ? '' : undefined}>
                      <Cell>
                        <Checkbox
                          aria-label={`Choose ${project}`}
                          checked={isChosen}
                          onCheckedChange={(state) => choose([project], state === true)}
                        />
                      </Cell>
                      <Cell style={$text.fontWeight(500)}>{project}</Cell>
                      <Cell>
                        <Muted text={branch} />
                      </Cell>
                      <Cell>
                        <Badge tone={TONES[status]}>{status}</Badge>
                      </Cell>
                      <Cell numeric>{seconds}s</Cell>
                      <Cell>
                        <Actions {...deployment} />
                      </Cell>
                    </Row>
                  );
                })}
              </tbody>
            </Table>
          </TabPanel>
        ))}
      </Tabs>
    </Card>
  );
}
