import { render } from 'solid-js/web';
import Card from './Card';

render(() => <Card />, document.getElementById('root')!);
