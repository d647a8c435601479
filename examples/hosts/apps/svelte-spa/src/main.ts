import { mount } from 'svelte';
import Card from './Card.svelte';

mount(Card, { target: document.getElementById('root')! });
