import { render } from 'preact';
import Card from './Card';

render(<Card />, document.getElementById('root')!);
