import { ColumnBox } from 'mixcss/react';
import { use, useState, type SubmitEvent } from 'react';
import {
  Button,
  CardFooter,
  Checkbox,
  Dialog,
  DialogClose,
  Field,
  Icon,
  Input,
  Option,
  Select,
} from '../kit/index.ts';
import { column } from '../kit/shared.css.ts';
import { Choice } from './layout.tsx';
import { NotifyContext } from './notices.ts';

export function NewProject() {
  const notify = use(NotifyContext);
  const [isOpen, setOpen] = useState(false);
  const create = (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    setOpen(false);
    notify({
      title: 'Project created',
      text: String(new FormData(event.currentTarget).get('name')),
    });
  };
  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title="New project"
      description="It gets an address as soon as its first build ends"
      trigger={
        <Button>
          <Icon name="plus" /> New project
        </Button>
      }
    >
      <ColumnBox as="form" onSubmit={create} style={column.spacing(16)}>
        <Field label="Name" hint="Letters, digits and dashes">
          <Input name="name" placeholder="my-project" required pattern="[\w\-]+" />
        </Field>
        <Field label="Framework">
          <Select name="framework" placeholder="Detect it">
            <Option value="astro">Astro</Option>
            <Option value="next">Next.js</Option>
            <Option value="vite">Vite</Option>
          </Select>
        </Field>
        <Choice label="Build a preview of each branch">
          <Checkbox name="previews" defaultChecked />
        </Choice>
        <CardFooter>
          <DialogClose asChild>
            <Button kind="outlined">Cancel</Button>
          </DialogClose>
          <Button type="submit">Create</Button>
        </CardFooter>
      </ColumnBox>
    </Dialog>
  );
}
