import { $box } from 'mixcss';
import { Spacer } from 'mixcss/react';
import { use, useState, type SubmitEvent } from 'react';
import {
  Button,
  Card,
  CardFooter,
  CardHeader,
  CardNote,
  CardTitle,
  Field,
  Input,
  Option,
  Select,
  Switch,
} from '../kit/index.ts';
import { Choice } from './layout.tsx';
import { NotifyContext } from './notices.ts';

export function Settings() {
  const notify = use(NotifyContext);
  const [error, setError] = useState<string>();
  const save = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const domain = String(new FormData(event.currentTarget).get('domain'));
    const isValid = /^[\w-]+(\.[\w-]+)+$/.test(domain);
    setError(isValid ? undefined : 'Enter a domain, such as example.com');
    if (isValid) notify({ title: 'Settings saved', text: domain });
  };
  return (
    <Card
      as="form"
      style={$box.grow(1)}
      aria-label="Settings"
      onSubmit={save}
      onReset={() => setError(undefined)}
    >
      <CardHeader>
        <CardTitle>Settings</CardTitle>
        <CardNote>They apply to the next deployment</CardNote>
      </CardHeader>
      <Field label="Domain" hint="Its certificate renews by itself" error={error}>
        <Input name="domain" defaultValue="shop.example.com" />
      </Field>
      <Field label="Region">
        <Select name="region" defaultValue="fra">
          <Option value="fra">Frankfurt</Option>
          <Option value="gru">São Paulo</Option>
          <Option value="sin">Singapore</Option>
          <Option value="syd" disabled>
            Sydney
          </Option>
        </Select>
      </Field>
      <Choice label="Deploy on every push">
        <Switch name="automatic" defaultChecked />
      </Choice>
      <Choice label="Protect previews">
        <Switch name="protected" />
      </Choice>
      <Choice label="Tell me when a build fails">
        <Switch name="alerts" defaultChecked />
      </Choice>
      <Spacer />
      <CardFooter>
        <Button type="reset" kind="ghost">
          Reset
        </Button>
        <Button type="submit">Save</Button>
      </CardFooter>
    </Card>
  );
}
