import { mount } from '../site/mount.tsx';
import { Page } from '../site/Page.tsx';
import { Editor } from './Editor.tsx';

mount(
  <Page
    name="Editor"
    title="Type a chain. Get static CSS."
    lead="The engine that runs in your build is running in this page."
  >
    <Editor />
  </Page>,
);
